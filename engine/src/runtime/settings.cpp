#include "runtime/settings.hpp"

#include <string_view>

namespace rexxlens {

bool TraceSetting::apply(BytesView option, const CodePage& page) {
  TraceSetting changed = option.empty() ? TraceSetting() : *this;
  for (const char byte : option) {
    const char16_t letter = page.character(page.upper(byte));
    if (letter == u'?') {
      changed.isInteractive = !changed.isInteractive;
    } else if (letter == u'!') {
      changed.inhibitsCommands = !changed.inhibitsCommands;
    } else if (std::u16string_view(u"ACEFILNORS").find(letter) != std::u16string_view::npos) {
      changed.action = static_cast<char>(letter);
      changed = letter == u'O' ? TraceSetting{'O'} : changed;
      break;
    } else {
      return false;
    }
  }
  *this = changed;
  return true;
}

std::string TraceSetting::text() const {
  std::string written(inhibitsCommands ? 1 : 0, '!');
  written.append(isInteractive ? 1 : 0, '?');
  return written += action;
}

}  // namespace rexxlens
