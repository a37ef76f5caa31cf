#include "compiler/driver/back_ends.hpp"

#include <algorithm>
#include <array>

#include "compiler/dacai/back_end.hpp"
#include "compiler/dwin/back_end.hpp"
#include "compiler/ea_plug/back_end.hpp"
#include "compiler/ea_unitft/back_end.hpp"

namespace hmic {
namespace {

struct Family {
  TargetSet targets;
  BackEnd* back_end;
};

constexpr auto kFamilies = std::to_array<Family>({
    {kRecordTargets, dwin::compile},
    {kEaPlug, ea_plug::compile},
    {kEaUnitft, ea_unitft::compile},
    {kDacai, dacai::compile},
});

}  // namespace

BackEnd& back_end_for(const Target& target) {
  return *std::ranges::find_if(kFamilies, [&](const Family& family) {
            return (family.targets & target.id) != 0;
          })->back_end;
}

}  // namespace hmic
