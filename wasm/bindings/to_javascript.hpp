#pragma once

#include <emscripten/val.h>

#include <memory>
#include <string_view>
#include <type_traits>
#include <utility>

#include "rexxlens/types.hpp"

namespace rexxlens::bindings {

emscripten::val toJavaScript(const Json& json);
emscripten::val toJavaScript(std::string_view utf8);
emscripten::val toJavaScript(const Result& result);
emscripten::val toJavaScript(const WrittenFile& file);

// Hands an object of a bound class to JavaScript, which has to delete it. Without the pointer, a
// newer Embind would try to copy it.
template <typename Object>
emscripten::val handleOf(Object object) {
  return emscripten::val(std::make_unique<Object>(std::move(object)));
}

// The exception that is being handled, as an Error object.
emscripten::val currentError();

// Makes a call of the C++ API and converts what it gives. A binding returns an exception for
// JavaScript to throw, because one that left WebAssembly would be opaque and leak the stack.
template <typename Call>
emscripten::val reply(Call call) {
  using Value = std::invoke_result_t<Call>;
  try {
    if constexpr (std::is_void_v<Value>) {
      call();
      return emscripten::val::undefined();
    } else if constexpr (std::is_same_v<Value, emscripten::val>) {
      return call();
    } else {
      return toJavaScript(call());
    }
  } catch (...) {
    return currentError();
  }
}

}  // namespace rexxlens::bindings
