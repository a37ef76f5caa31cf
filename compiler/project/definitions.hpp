#pragma once

#include <map>
#include <optional>
#include <vector>

#include "compiler/project/translations.hpp"

namespace hmic::project {

// A component or a template.
struct Definition : Item {
  struct Parameter {
    std::string_view name;
    const Node* fallback;  // Null if every use must give it.
  };

  std::string noun;  // "the component 'setting'"
  std::optional<Value> body;
  std::vector<Parameter> parameters;
};

// The project's components and templates, and the copying of them for each use.
class Definitions {
 public:
  Definitions(const Documents& documents, const Target& target, const Translations& translations,
              Compilation& compilation);

  const Names<Definition>& components() const { return components_; }

  // These give the keys of the definition, with values in place of its parameters and with the
  // names in it prefixed; or nothing, once that has been reported.
  std::optional<Value> use_component(const Definition& component, const Value& use);
  std::optional<Value> use_template(const Value& name, const Value& page);

 private:
  void read(const Value& entry, const language::Section& section, std::string_view noun,
            Names<Definition>& names) const;
  std::optional<Value> instantiate(const Definition& definition, const Value& arguments,
                                   std::span<const language::Key> other_keys, const Place& use,
                                   std::string_view prefix);

  const Target& target_;
  const Translations& translations_;
  NodeArena& arena_;
  CopyBudget budget_;
  Names<Definition> components_{"component", "components"};
  Names<Definition> templates_{"template", "templates"};
  std::map<const Definition*, int> unnamed_uses_;
};

}  // namespace hmic::project
