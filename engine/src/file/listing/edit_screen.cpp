#include <algorithm>
#include <map>

#include "file/listing/extract.hpp"
#include "syntax/characters.hpp"

// The screens of ISPF's editor and browser and of XEDIT, and lines with numbers in front.
namespace rexxlens {
namespace {

constexpr std::size_t kIspfPrefix = 6;
constexpr std::size_t kXeditPrefix = 5;
// A data set of variable records keeps its sequence numbers in columns 1 to 8.
constexpr std::size_t kLeadingSequenceField = 8;

enum class RowKind : std::uint8_t {
  Blank,
  Other,
  Numbered,
  Flagged,  // Code whose prefix area shows something other than a number.
  Top,
  Bottom,
  Hidden,
  Frame,  // The title, the command line, a message, the function keys.
};

struct Row {
  RowKind kind = RowKind::Other;
  std::u16string_view prefix{};
  std::size_t codeAt = 0;

  [[nodiscard]] bool hasCode() const {
    return kind == RowKind::Numbered || kind == RowKind::Flagged;
  }
  [[nodiscard]] bool isOfScreen() const { return kind >= RowKind::Top; }
};

RowKind frameKindOf(std::u16string_view line, std::u16string_view prefix) {
  // Nearly every line of code is ruled out by how it starts.
  if (!isDigit(line.front()) && !contains(u"*=-BCEFIVbcefiv", line.substr(0, 1))) {
    return RowKind::Other;
  }
  const std::u16string upper = inUpperCase(line);
  const bool isQuoted = upper.find_first_of(u"'\"/") != std::u16string::npos;
  if (contains(upper, u"* TOP OF DATA *") || contains(upper, u"* TOP OF FILE *")) {
    return isQuoted ? RowKind::Other : RowKind::Top;
  }
  if (contains(upper, u"* BOTTOM OF DATA *") || contains(upper, u"* END OF FILE *")) {
    return isQuoted ? RowKind::Other : RowKind::Bottom;
  }
  if (upper.starts_with(u'-') && contains(upper, u"LINE(S) NOT DISPLAYED")) {
    return RowKind::Hidden;
  }
  const std::u16string first = firstSymbol(upper);
  const bool isTitle = isOneOf(first, u"EDIT VIEW BROWSE ISREDDE2") &&
                       (contains(upper, u" COLUMNS 0") || contains(upper, u" LINE 0"));
  const bool isCommandLine =
      (first == u"COMMAND" && contains(upper, u"===>")) || prefix == u"====>";
  const bool isKeys = first.size() <= 3 && first.starts_with(u'F') && contains(upper, u"  F") &&
                      (contains(upper, u"=HELP ") || contains(upper, u"=SWAP "));
  const bool isMessage =
      isOneOf(prefix, u"==MSG> =COLS> =NOTE= =PROF> =BNDS> =MASK> =TABS> ======");
  return isTitle || isCommandLine || isKeys || isMessage ? RowKind::Frame : RowKind::Other;
}

// A changed line, a new one, a label, or a number that a line command has partly overtyped.
bool isFlag(std::u16string_view prefix) {
  const std::size_t digits = prefix.find_first_of(u"0123456789");
  const bool isOvertyped = digits <= 2 && skipDigits(prefix, digits) == kIspfPrefix &&
                           prefix.size() == kIspfPrefix && prefix[digits] == u'0';
  return isOvertyped || isOneOf(prefix, u"==CHG> ==ERR> '''''' =====");
}

Row rowOf(std::u16string_view line) {
  const std::u16string_view text = trimmed(line);
  if (text.empty()) {
    return {RowKind::Blank};
  }
  const std::size_t indent = skipBlanks(line);
  const auto blank = std::find_if(text.begin(), text.end(), isListingBlank);
  const std::u16string_view prefix = text.substr(0, static_cast<std::size_t>(blank - text.begin()));
  const std::size_t digits = skipDigits(text, 0);
  const RowKind frame = frameKindOf(text, prefix);
  const bool isXeditBanner = frame != RowKind::Other && contains(text, u"* * *");
  if (digits == kLeadingSequenceField && text.front() == u'0' && indent == 0) {
    return {RowKind::Numbered, text.substr(0, digits), digits};
  }
  if (digits == prefix.size() && !isXeditBanner) {
    return {RowKind::Numbered, prefix, indent + digits + 1};
  }
  if (frame != RowKind::Other) {
    return {frame};
  }
  if (isFlag(prefix)) {
    return {RowKind::Flagged, prefix, indent + prefix.size() + 1};
  }
  const bool isLabel =
      prefix.size() > 1 && prefix.size() <= kIspfPrefix && prefix.front() == u'.' &&
      trimmed(text.substr(0, kIspfPrefix + 1)) == prefix && skipDigits(prefix, 1) == 1;
  return isLabel ? Row{RowKind::Flagged, prefix, indent + kIspfPrefix + 1} : Row{};
}

bool isEditorNumber(const Row& row) {
  return row.kind == RowKind::Numbered &&
         (row.prefix.size() == kIspfPrefix ||
          (row.prefix.size() >= kXeditPrefix && row.prefix.front() == u'0'));
}

class Screen {
 public:
  explicit Screen(const ListingLines& lines) : lines_(lines) {
    for (const ListingLine& line : lines) {
      rows_.push_back(rowOf(line.text));
    }
  }

  [[nodiscard]] std::optional<Extract> extract() const {
    const bool hasFrame =
        std::any_of(rows_.begin(), rows_.end(), [](const Row& row) { return row.isOfScreen(); });
    if (!hasFrame) {
      return bareNumberedLines();
    }
    const bool hasPrefixes = std::any_of(rows_.begin(), rows_.end(), [](const Row& row) {
      return isEditorNumber(row) || row.kind == RowKind::Flagged;
    });
    Extract extract{
        hasPrefixes ? editedLines() : browsedLines(), true,
        hasPrefixes ? "the editor's screen and line numbers" : "the screen around the code"};
    if (count(RowKind::Hidden) > 0) {
      extract.remark = "The lines that the screen did not display are missing.";
    }
    return extract.lines.empty() ? std::nullopt : std::optional(extract);
  }

 private:
  [[nodiscard]] std::size_t count(RowKind kind) const {
    return static_cast<std::size_t>(std::count_if(
        rows_.begin(), rows_.end(), [kind](const Row& row) { return row.kind == kind; }));
  }

  [[nodiscard]] ListingLine codeOf(std::size_t index) const {
    ListingLine code = lines_[index].from(rows_[index].codeAt);
    code.text.resize(code.text.find_last_not_of(u" \u00A0") + 1);
    return code;
  }

  // Screens that were copied one after another overlap.
  [[nodiscard]] ListingLines editedLines() const {
    ListingLines code;
    std::map<std::u16string_view, std::u16string> seen;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      const Row& row = rows_[index];
      if (!isEditorNumber(row) && row.kind != RowKind::Flagged) {
        continue;
      }
      ListingLine line = codeOf(index);
      const auto [earlier, isNew] = seen.try_emplace(row.prefix, line.text);
      if (isNew || row.kind == RowKind::Flagged || earlier->second != line.text) {
        code.push_back(std::move(line));
      }
    }
    return code;
  }

  [[nodiscard]] ListingLines browsedLines() const {
    ListingLines code;
    bool isInside = false;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      const Row& row = rows_[index];
      if (row.kind == RowKind::Top || row.kind == RowKind::Bottom) {
        isInside = row.kind == RowKind::Top;
      } else if (isInside && !row.isOfScreen()) {
        code.push_back(lines_[index]);
      }
    }
    return code;
  }

  // Without a screen around them, numbers may just as well be the first terms of expressions.
  [[nodiscard]] std::optional<Extract> bareNumberedLines() const {
    const std::size_t numbered = count(RowKind::Numbered);
    const std::size_t others = count(RowKind::Other);
    if (numbered <= others || !numbersAscend()) {
      return std::nullopt;
    }
    const bool isByEditor = std::all_of(rows_.begin(), rows_.end(), [](const Row& row) {
      return row.kind != RowKind::Numbered || isEditorNumber(row);
    });
    Extract extract{.removed = "the line numbers"};
    bool hasInstruction = false;
    bool hasTerm = false;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      extract.lines.push_back(codeOf(index));
      const std::u16string_view code = trimmed(extract.lines.back().text);
      if (rows_[index].hasCode()) {
        hasInstruction = hasInstruction || looksLikeInstruction(code);
        hasTerm = hasTerm || code.starts_with(u'\'') || code.starts_with(u'"') ||
                  !firstSymbol(code).empty();
      }
    }
    // A wrapped or half-selected line has no number.
    constexpr std::size_t kNumberedPerOther = 3;
    extract.isSure = isByEditor && hasInstruction && numbered >= kNumberedPerOther * others;
    const bool isWorthOffering = numbered > 1 && (hasInstruction || (isByEditor && hasTerm));
    return extract.isSure || isWorthOffering ? std::optional(extract) : std::nullopt;
  }

  [[nodiscard]] bool numbersAscend() const {
    std::u16string_view previous;
    for (const Row& row : rows_) {
      if (row.kind != RowKind::Numbered) {
        continue;
      }
      if (std::pair(row.prefix.size(), row.prefix) <= std::pair(previous.size(), previous)) {
        return false;
      }
      previous = row.prefix;
    }
    return true;
  }

  const ListingLines& lines_;
  std::vector<Row> rows_;
};

}  // namespace

std::optional<Extract> extractFromEditScreen(const ListingLines& lines) {
  return Screen(lines).extract();
}

}  // namespace rexxlens
