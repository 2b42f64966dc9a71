#pragma once

#include <cstring>

// ICU searches only in converters' names. The C library's strstr is made for long texts, and is
// 1.4 KB of code.
inline char* searchShortText(const char* text, const char* wanted) {
  for (; std::strncmp(text, wanted, std::strlen(wanted)) != 0; ++text) {
    if (*text == '\0') {
      return nullptr;
    }
  }
  return const_cast<char*>(text);
}

#define strstr searchShortText
