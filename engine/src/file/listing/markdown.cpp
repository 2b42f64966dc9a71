#include <algorithm>

#include "core/message.hpp"
#include "file/listing/extract.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kShortestFence = 3;

struct Block {
  ListingLines lines{};
  bool isLabelledRexx = false;
};

std::u16string_view fenceOf(std::u16string_view line) {
  line = trimmed(line);
  if (!line.starts_with(u'`') && !line.starts_with(u'~')) {
    return {};
  }
  const std::u16string_view fence = line.substr(0, line.find_first_not_of(line.front()));
  return fence.size() >= kShortestFence ? fence : std::u16string_view{};
}

// Chat programs let the closing fence follow the code on its line.
bool addLine(Block& block, ListingLine line, std::u16string_view fence) {
  const std::u16string_view text = trimmed(line.text);
  const bool closes = text.ends_with(fence) && (fence.front() == u'`' || fenceOf(text) == text);
  if (closes) {
    line.text.resize(line.text.find_last_not_of(fence.front(), line.text.rfind(fence)) + 1);
  }
  if (!closes || !trimmed(line.text).empty()) {
    block.lines.push_back(std::move(line));
  }
  return closes;
}

std::vector<Block> blocksOf(const ListingLines& lines) {
  std::vector<Block> blocks;
  std::u16string_view fence;
  std::size_t indent = 0;
  for (const ListingLine& line : lines) {
    bool closes = false;
    if (!fence.empty()) {
      closes = addLine(blocks.back(), line.from(std::min(indent, skipBlanks(line.text))), fence);
    } else if (fence = fenceOf(line.text); !fence.empty()) {
      indent = skipBlanks(line.text);
      const ListingLine rest = line.from(indent + fence.size());
      const std::u16string label = firstSymbol(rest.text);
      blocks.push_back({.isLabelledRexx = isOneOf(label, u"REXX REX OOREXX AREXX")});
      const bool isCode = contains(rest.text, fence) || (label != inUpperCase(trimmed(rest.text)) &&
                                                         looksLikeInstruction(rest.text));
      closes = isCode && addLine(blocks.back(), rest, fence);
    }
    fence = closes ? std::u16string_view{} : fence;
  }
  std::erase_if(blocks, [](const Block& block) { return block.lines.empty(); });
  return blocks;
}

}  // namespace

// Blocks labelled as REXX are taken together. Without labels, the others are usually its output.
std::optional<Extract> extractFromMarkdown(const ListingLines& lines) {
  const std::vector<Block> blocks = blocksOf(lines);
  if (blocks.empty()) {
    return std::nullopt;
  }
  Extract extract{.removed = "the Markdown around the code"};
  std::size_t taken = 0;
  for (const Block& block : blocks) {
    if (block.isLabelledRexx) {
      extract.lines.insert(extract.lines.end(), block.lines.begin(), block.lines.end());
      ++taken;
    }
  }
  if (taken == 0) {
    const auto code = std::find_if(blocks.begin(), blocks.end(), [](const Block& block) {
      return countInstructions(block.lines) > 0;
    });
    extract.lines = (code != blocks.end() ? *code : blocks.front()).lines;
    taken = 1;
  }
  if (blocks.size() > 1) {
    extract.remark =
        message("The code is from {} of the {} fenced blocks.", {taken, blocks.size()});
  }
  return extract;
}

}  // namespace rexxlens
