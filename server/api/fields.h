// The one description of a kind of row. JSON, CSV, text and /openapi.json all follow from it:
//
//   const Fields<Collocate> fields{{"count", &Collocate::count},
//                                  {"rare", [](const Collocate& it) { return it.count < 3; }}};
//
// A getter takes the item, and the Index too if it needs it. What it returns decides the field's
// type, as Value says.

#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "corpus/base/utf8.h"
#include "index/store/index.h"
#include "server/api/json_writer.h"
#include "server/api/table.h"

namespace verbete {

/// A text that is left out of JSON, and is an empty cell, when it is empty.
struct IfKnown {
  std::string_view text;
};

inline Cell to_cell(std::same_as<bool> auto truth) { return truth ? "true" : "false"; }
inline Cell to_cell(std::uint32_t number) { return std::uint64_t{number}; }
inline Cell to_cell(std::string_view text) { return std::string(text); }
inline Cell to_cell(JsonWriter::Collapsed it) { return collapse_spaces(it.text); }
inline Cell to_cell(std::uint64_t number) { return number; }
inline Cell to_cell(double number) { return number; }

/// How one type of value is written. Its shape is as Route describes shapes.
template <class T>
struct Value {
  static constexpr bool kIsTruth = std::is_same_v<T, bool>;

  static std::string shape() {
    return kIsTruth                      ? R"("boolean")"
           : std::is_integral_v<T>       ? R"("integer")"
           : std::is_floating_point_v<T> ? R"("number")"
                                         : R"("string")";
  }
  static void write(JsonWriter& json, const T& value) { json.value(value); }
  static Cell cell(const T& value) { return to_cell(value); }
};

template <class T>
struct Value<std::optional<T>> {
  static std::string shape() { return Value<T>::shape().insert(Value<T>::shape().size() - 1, "?"); }
  static void write(JsonWriter& json, const std::optional<T>& value) {
    value ? json.value(*value) : json.value(nullptr);
  }
  static Cell cell(const std::optional<T>& value) {
    return value ? Value<T>::cell(*value) : Cell();
  }
};

template <>
struct Value<IfKnown> : Value<std::string_view> {
  static void write(JsonWriter& json, IfKnown value) { json.value(value.text); }
  static Cell cell(IfKnown value) { return std::string(value.text); }
};

/// A field's name and type as a member of a JSON object, such as `"bins": ["integer"]`.
struct Shape {
  std::string member;
};

template <class Item>
struct Field {
  using Write = std::function<void(JsonWriter&, const Item&, const Index&)>;

  template <class Get>
  Field(std::string field_name, Get get, Column::Setting setting = Column::Setting::kPlain)
      : column{std::move(field_name), setting} {
    const auto read = [get](const Item& item, const Index& index) -> decltype(auto) {
      if constexpr (std::is_invocable_v<Get, const Item&>)
        return std::invoke(get, item);
      else
        return std::invoke(get, item, index);
    };
    using T = std::decay_t<std::invoke_result_t<decltype(read), const Item&, const Index&>>;
    shape = '"' + column.name + (std::is_same_v<T, IfKnown> ? "?\": " : "\": ") + Value<T>::shape();
    write = [read, key = JsonWriter::Key(column.name)](JsonWriter& json, const Item& item,
                                                       const Index& index) {
      const auto& value = read(item, index);
      if constexpr (std::is_same_v<T, IfKnown>) {
        if (value.text.empty()) return;
      }
      Value<T>::write(json.key(key), value);
    };
    cell = [read](const Item& item, const Index& index) {
      return Value<T>::cell(read(item, index));
    };
  }

  /// A list or an object, which only JSON has. `write_field` writes its name too, or nothing.
  Field(Shape field_shape, Write write_field)
      : shape(std::move(field_shape.member)), write(std::move(write_field)) {}

  Field only_in_tables() && {
    write = nullptr;
    return std::move(*this);
  }
  Field only_in_json() && {
    column = {};
    return std::move(*this);
  }

  Column column;  ///< It has no name if tables lack the field.
  std::string shape;
  Write write;  ///< Null if JSON lacks the field.
  std::function<Cell(const Item&, const Index&)> cell;
};

/// The fields of one kind of row, in their order in JSON. It is cheap to copy.
template <class Item>
class Fields {
 public:
  Fields(std::vector<Field<Item>> list) : list_(std::make_shared<List>(std::move(list))) {}
  Fields(std::initializer_list<Field<Item>> list) : Fields(List(list)) {}

  std::size_t size() const { return list_->size(); }
  auto begin() const { return list_->begin(); }
  auto end() const { return list_->end(); }

  Fields operator+(const Fields& more) const {
    List both = *list_;
    both.insert(both.end(), more.begin(), more.end());
    return both;
  }

  /// The same fields for a larger item. `get` points to the part of one that they describe, or
  /// gives null for empty cells. By default, that part is its base.
  template <class Outer, class Get = const Outer* (*)(const Outer&)>
  Fields<Outer> of(Get get = [](const Outer& item) { return &item; }) const {
    std::vector<Field<Outer>> outer;
    for (const Field<Item>& field : *list_) {
      Field<Outer>& added = outer.emplace_back(Shape{field.shape}, nullptr);
      added.column = field.column;
      if (field.write)
        added.write = [get, write = field.write](JsonWriter& json, const Outer& item,
                                                 const Index& index) {
          write(json, *get(item), index);
        };
      if (field.cell)
        added.cell = [get, cell = field.cell](const Outer& item, const Index& index) {
          return get(item) ? cell(*get(item), index) : Cell();
        };
    }
    return outer;
  }

  /// Their shape without the braces around it, and with them. Only the first `required` fields are
  /// sure to be there.
  std::string members(std::size_t required = SIZE_MAX) const {
    std::string members;
    for (std::size_t i = 0; i < size(); ++i) {
      std::string member = begin()[i].shape;
      if (i >= required) member.insert(member.find('"', 1), "?");
      if (begin()[i].write) members += (members.empty() ? "" : ", ") + member;
    }
    return members;
  }
  std::string shape(std::size_t required = SIZE_MAX) const { return '{' + members(required) + '}'; }

  /// Writes them into the object that is open, or as an object of their own.
  JsonWriter& write_members(JsonWriter& json, const Item& item, const Index& index) const {
    for (const Field<Item>& field : *list_)
      if (field.write) field.write(json, item, index);
    return json;
  }
  void write(JsonWriter& json, const Item& item, const Index& index) const {
    write_members(json.open('{'), item, index).close('}');
  }

 private:
  using List = std::vector<Field<Item>>;

  std::shared_ptr<const List> list_;
};

/// A field that is a list of rows of another kind, which `get` gives.
template <class Item, class Inner, class Get>
Field<Item> list_field(const std::string& name, const Fields<Inner>& inner, Get get) {
  return {Shape{'"' + name + "\": [" + inner.shape() + ']'},
          [=](JsonWriter& json, const Item& item, const Index& index) {
            json.key(name).open('[');
            for (const Inner& each : std::invoke(get, item)) inner.write(json, each, index);
            json.close(']');
          }};
}

}  // namespace verbete
