#include "compiler/project/definitions.hpp"

#include <algorithm>
#include <set>

#include "schema/composition.hpp"
#include "support/spelling.hpp"

namespace hmic::project {
namespace {

constexpr std::int64_t kMaxCopiedValues = 400'000;
constexpr std::int64_t kCostOfUse = 20;

bool read_parameters(const Value& list, Definition& definition) {
  Names<Item> names{"parameter", "params"};
  const std::size_t findings = list.diagnostics().size();
  const auto add = [&](std::string_view name, const Place& place, const Node* fallback) {
    names.declare(name, place, list.diagnostics());
    definition.parameters.push_back({name, fallback});
  };
  for (const Value& item : list.items()) {
    if (!item.node().is_map() && item.text()) add(item.node().text(), item.place(), nullptr);
    for (const Value& entry : item.entries()) {
      add(entry.key(), entry.key_place(), entry.node().is_empty() ? nullptr : &entry.node());
    }
  }
  return list.diagnostics().size() == findings;
}

// Calls `visit` for each list item under `node` that has the form of a widget.
template <typename Visit>
void for_each_widget(const Node& node, const Visit& visit) {
  for (const Entry& entry : node.entries()) for_each_widget(entry.value, visit);
  for (const Node& item : node.items()) {
    if (item.entries().size() == 1) visit(item.entries().front());
    for_each_widget(item, visit);
  }
}

// Breaks each component at which a circle of uses closes, whether or not a page uses it.
void break_circles(Names<Definition>& components, Diagnostics& out) {
  enum class State : std::uint8_t { unseen, open, done };
  struct Visit {
    int component;
    std::vector<const Node*> uses;  // Those still to follow.
  };
  std::vector<State> states(components.size());
  std::vector<Visit> path;
  const auto enter = [&](const Definition& component) {
    states[component.index] = State::open;
    path.push_back({component.index});
    for_each_widget(component.body->node(), [&](const Entry& widget) {
      if (components.find(widget.key.text()) != nullptr) path.back().uses.push_back(&widget.key);
    });
  };
  for (const Definition& root : components) {
    if (states[root.index] == State::unseen) enter(root);
    while (!path.empty()) {
      Definition& user = components[path.back().component];
      if (path.back().uses.empty()) {
        states[user.index] = State::done;
        path.pop_back();
        continue;
      }
      const Node& use = *path.back().uses.back();
      path.back().uses.pop_back();
      const Definition& used = *components.find(use.text());
      if (states[used.index] == State::unseen) {
        enter(used);
      } else if (states[used.index] == State::open && !used.broken) {
        out.report(Rule::bad_value, use.place(), "{} includes itself{}", used.noun,
                   &used == &user ? "" : fmt::format(", through '{}'", user.name))
            .note(used.place, "it is defined here")
            .help("remove this use; what both need can be a component of its own");
        components[used.index].broken = true;
      }
    }
  }
}

// Makes the copy of a definition for one use.
class Instance {
 public:
  Instance(const Definition& definition, const Place& use, std::string_view prefix,
           const Translations& translations, CopyBudget& budget, NodeArena& arena)
      : definition_(definition),
        prefix_(prefix),
        translations_(translations),
        budget_(budget),
        arena_(arena),
        expansion_(arena.expansion(use, fmt::format("in this use of {}", definition.noun))) {
    for_each_widget(definition.body->node(), [&](const Entry& widget) {
      const Node* name = widget.value.find("name");
      if (name != nullptr && is_name(name->text())) parts_.insert(name->text());
    });
  }

  void bind(std::string_view parameter, const Node& value) { arguments_[parameter] = value; }
  bool failed() const { return failed_; }

  Node copy(const Node& node, std::string_view key = "") {
    const Place place = within(node.place(), expansion_);
    budget_.spend(1, place);
    if (node.is_empty()) return Node::empty(place);
    if (node.is_scalar()) return copy_scalar(node, key, place);
    if (node.is_list()) return copy_list(node, key, place);
    std::vector<Entry> entries;
    for (const Entry& entry : node.entries()) {
      const std::string_view name = entry.key.text();
      if (&node == &definition_.body->node() && name == "params") continue;
      entries.push_back({Node::scalar(within(entry.key.place(), expansion_), name, false),
                         copy(entry.value, name)});
    }
    return arena_.map(place, entries);
  }

 private:
  static Place within(Place place, const Expansion* expansion) {
    place.expansion = expansion;
    return place;
  }

  Node copy_list(const Node& list, std::string_view key, const Place& place) {
    std::vector<Node> items;
    for (const Node& item : list.items()) {
      const Node copied = copy(item);
      // `- $content` stands for any number of widgets.
      if (key == "widgets" && item.is_scalar() && copied.is_list()) {
        items.insert(items.end(), copied.items().begin(), copied.items().end());
      } else {
        items.push_back(copied);
      }
    }
    return arena_.list(place, items);
  }

  Node copy_scalar(const Node& node, std::string_view key, const Place& place) {
    const std::string_view text = node.text();
    if ((key == "name" || key == "pp" || key == "sp") && parts_.contains(text)) {
      return arena_.scalar(place, fmt::format("{}_{}", prefix_, text));
    }
    if (text.find('$') == std::string_view::npos)
      return Node::scalar(place, text, node.is_quoted());
    const auto argument = arguments_.find(whole_reference(text).value_or(""));
    if (argument != arguments_.end()) {
      return pass(argument->second, arena_.expansion(place, fmt::format("it is used here as '${}'",
                                                                        argument->first)));
    }
    budget_.spend_on_text(text, place);
    const auto look_up = [&](std::string_view name) { return text_of(name, place); };
    return arena_.scalar(place, interpolate(text, dollar(), look_up), node.is_quoted());
  }

  // An argument keeps its place at the use, and gains a note that points into the definition.
  Node pass(const Node& node, const Expansion* note) {
    const Place place = within(node.place(), note);
    budget_.spend(1, place);
    if (node.is_empty()) return Node::empty(place);
    if (node.is_scalar()) return Node::scalar(place, node.text(), node.is_quoted());
    std::vector<Node> items;
    for (const Node& item : node.items()) items.push_back(pass(item, note));
    if (node.is_list()) return arena_.list(place, items);
    std::vector<Entry> entries;
    for (const Entry& entry : node.entries()) {
      entries.push_back({pass(entry.key, note), pass(entry.value, note)});
    }
    return arena_.map(place, entries);
  }

  // Strings are put in later, so until then their names and `$$` must stay what they are.
  std::string_view dollar() const { return translations_.has_strings() ? "$$" : "$"; }
  static std::string braced(std::string_view name) { return fmt::format("${{{}}}", name); }

  std::string text_of(std::string_view name, const Place& place) {
    const auto argument = arguments_.find(name);
    if (argument == arguments_.end()) {
      if (!translations_.has_string(name)) report_unknown(name, place);
      return braced(name);
    }
    const Node& value = argument->second;
    if (value.is_list() || value.is_map()) {
      out()
          .report(Rule::bad_value, place, "'${}' is a {}, and cannot be part of a text", name,
                  value.is_list() ? "list" : "map")
          .note(value.place(), "this is its value")
          .help("give a word or a number, or let '${}' stand alone", name);
      failed_ = true;
    }
    budget_.spend_on_text(value.text(), place);
    return translations_.has_strings() ? interpolate(value.text(), dollar(), braced)
                                       : std::string(value.text());
  }

  void report_unknown(std::string_view name, const Place& place) {
    std::vector<std::string_view> names;
    for (const auto& argument : arguments_) names.push_back(argument.first);
    const std::optional<std::string_view> nearest = nearest_spelling(name, names);
    out()
        .report(Rule::unknown_name, place, "{} has no parameter '{}'", definition_.noun, name)
        .help("{}", nearest ? fmt::format("did you mean '${}'?", *nearest)
                            : "add it to 'params' or 'strings', or write '$$' for a dollar sign");
    failed_ = true;
  }

  Diagnostics& out() const { return definition_.body->diagnostics(); }

  const Definition& definition_;
  std::string_view prefix_;
  const Translations& translations_;
  CopyBudget& budget_;
  NodeArena& arena_;
  const Expansion* expansion_;
  std::set<std::string_view> parts_;
  std::map<std::string_view, Node> arguments_;
  bool failed_ = false;
};

bool is_built_in(std::string_view kind) {
  return targets_with(kind) != 0 ||
         std::ranges::count(language::containers(), kind, &language::WidgetKind::name) > 0;
}

}  // namespace

Definitions::Definitions(const Documents& documents, const Target& target,
                         const Translations& translations, Compilation& compilation)
    : target_(target),
      translations_(translations),
      arena_(compilation.nodes),
      budget_(kMaxCopiedValues, "components and templates", compilation.diagnostics) {
  for (const Value& entry : documents.entries("components")) {
    if (is_built_in(entry.key())) {
      compilation.diagnostics
          .report(Rule::duplicate_key, entry.key_place(), "there is already a widget '{}'",
                  entry.key())
          .help("give the component another name, such as 'my_{}'", entry.key());
    } else {
      read(entry, language::kComponent, "component", components_);
    }
  }
  for (const Value& entry : documents.entries("templates")) {
    read(entry, language::kTemplate, "template", templates_);
  }
  break_circles(components_, compilation.diagnostics);
}

void Definitions::read(const Value& entry, const language::Section& section, std::string_view noun,
                       Names<Definition>& names) const {
  const Keys keys(entry, section, target_.id);
  Definition* definition = names.declare(entry.key(), entry.key_place(), entry.diagnostics());
  if (definition == nullptr) return;
  definition->noun = fmt::format("the {} '{}'", noun, entry.key());
  definition->body = keys.value();
  const std::optional<Value> parameters = keys.find("params");
  definition->broken = (parameters && !read_parameters(*parameters, *definition)) || !keys.valid();
}

std::optional<Value> Definitions::use_component(const Definition& component, const Value& use) {
  const std::optional<Value> name = use.find("name");
  if (component.broken || (name && !name->text())) return std::nullopt;
  const std::string prefix = name ? std::string(name->node().text())
                                  : component.name + std::to_string(++unnamed_uses_[&component]);
  return instantiate(component, use, language::kComponentUse.keys, use.key_place(), prefix);
}

std::optional<Value> Definitions::use_template(const Value& name, const Value& page) {
  const Definition* definition = templates_.resolve(name);
  if (definition == nullptr) return std::nullopt;
  const Value nothing = with_node(name, Node::empty(name.place()), name.place(), arena_);
  const Value arguments = page.find("with").value_or(nothing);
  if (!arguments.expect_map("'with: {title: Settings}'")) return std::nullopt;
  return instantiate(*definition, arguments, {}, name.place(), page.key());
}

std::optional<Value> Definitions::instantiate(const Definition& definition, const Value& arguments,
                                              std::span<const language::Key> other_keys,
                                              const Place& use, std::string_view prefix) {
  budget_.spend(kCostOfUse + std::ssize(definition.parameters) + std::ssize(prefix), use);
  std::vector<language::Key> keys;
  for (const Definition::Parameter& parameter : definition.parameters) {
    keys.push_back({parameter.name, language::Shape::any,
                    "It is one of its `params`, and has no default",
                    parameter.fallback == nullptr});
  }
  keys.insert(keys.end(), other_keys.begin(), other_keys.end());
  if (keys.empty() && !arguments.node().entries().empty()) {
    arguments.diagnostics()
        .report(Rule::unknown_key, arguments.key_place(), "{} has no parameters", definition.noun)
        .note(definition.place, "it is defined here")
        .help("remove 'with', or give it 'params'");
    return std::nullopt;
  }
  if (!keys.empty()) {
    Place defined = definition.place;
    defined.expansion = use.expansion;
    Place noted = arguments.key_place();
    noted.expansion = arena_.expansion(defined, "it is defined here");
    const Value checked = with_node(arguments, arguments.node(), noted, arena_);
    if (!Keys(checked, {definition.noun, keys}).valid()) return std::nullopt;
  }

  Instance instance(definition, use, prefix, translations_, budget_, arena_);
  for (const Definition::Parameter& parameter : definition.parameters) {
    const Node* given = arguments.node().find(parameter.name);
    instance.bind(parameter.name, given != nullptr ? *given : instance.copy(*parameter.fallback));
  }
  const Node body = instance.copy(definition.body->node());
  if (instance.failed()) return std::nullopt;
  return with_node(*definition.body, body, use, arena_);
}

}  // namespace hmic::project
