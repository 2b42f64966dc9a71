// Writes a source file that stands in for text/converter.cpp, with ICU's answers for every page
// that can be selected. They are a tenth of the size of ICU itself.

#include <cstdio>

#include "text/code_page.hpp"
#include "text/converter.hpp"

namespace {

constexpr const char* kStart = R"(#include <stdexcept>
#include <string_view>

#include "text/converter.hpp"

std::array<char16_t, 256> rexxlens::charactersOfConverter(const char* converterName) {
  struct Recorded {
    std::string_view name;
    std::array<char16_t, 256> characters;
  };
  static constexpr Recorded kRecorded[] = {)";

constexpr const char* kEnd = R"(  };
  for (const Recorded& recorded : kRecorded) {
    if (recorded.name == converterName) {
      return recorded.characters;
    }
  }
  throw std::runtime_error("This module lacks the code page.");
})";

void writeConverter(const char* name) {
  std::printf("    {\"%s\", {", name);
  for (const char16_t character : rexxlens::charactersOfConverter(name)) {
    std::printf("%d, ", character);
  }
  std::puts("}},");
}

}  // namespace

int main() {
  std::puts(kStart);
  for (const rexxlens::CodePageInfo& page : rexxlens::codePages()) {
    if (page.converter != nullptr) {
      writeConverter(page.converter);
    }
  }
  std::puts(kEnd);
}
