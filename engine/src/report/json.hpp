#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rexxlens {

// Text in pieces, so that a large document never needs twice its size in order to grow.
using Chunks = std::vector<std::string>;

// RapidJSON's writer behind calls that are not inlined, which keeps the WebAssembly module small.
// A call with a key adds a member to the open object; one without adds an element to the open
// array.
class JsonWriter {
 public:
  // Closes its object or array when it goes out of scope.
  class [[nodiscard]] Scope {
   public:
    Scope(JsonWriter& writer, bool isArray) : writer_(writer), isArray_(isArray) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();

   private:
    JsonWriter& writer_;
    bool isArray_;
  };

  JsonWriter();
  JsonWriter(const JsonWriter&) = delete;
  JsonWriter& operator=(const JsonWriter&) = delete;
  ~JsonWriter();

  Scope object(const char* key = nullptr);
  Scope array(const char* key = nullptr);

  void string(const char* key, std::string_view utf8);
  void string(std::string_view utf8) { string(nullptr, utf8); }
  void number(const char* key, std::uint64_t value);
  void number(std::uint64_t value) { number(nullptr, value); }
  void signedNumber(const char* key, int value);
  void boolean(const char* key, bool value);
  void null(const char* key);

  // Throws std::bad_alloc if memory ran out along the way.
  Chunks finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// A document that is one object, whose members `write` adds.
template <typename Write>
Chunks jsonObject(Write write) {
  JsonWriter json;
  {
    const auto object = json.object();
    write(json);
  }
  return json.finish();
}

std::string joined(const Chunks& chunks);

}  // namespace rexxlens
