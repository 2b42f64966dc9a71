#include <algorithm>

#include "core/message.hpp"
#include "file/listing/extract.hpp"

namespace rexxlens {
namespace {

// A DD statement whose data follows it in the job.
struct InStream {
  bool endsAtStatement = true;  // DD DATA may hold lines that start with //.
  std::u16string delimiter = u"/*";
  bool continues = false;  // More of its parameters are on the next line.
};

std::u16string_view takeField(std::u16string_view& rest) {
  const std::u16string_view field = rest.substr(0, rest.find(u' '));
  rest.remove_prefix(skipBlanks(rest, field.size()));
  return field;
}

void readParameters(std::u16string_view parameters, InStream& stream) {
  stream.continues = parameters.ends_with(u',');
  const std::size_t keyword = parameters.find(u"DLM=");
  if (keyword != std::u16string_view::npos) {
    const std::u16string_view value = parameters.substr(keyword + 4);
    stream.delimiter = value.substr(value.starts_with(u'\'') ? 1 : 0, 2);
  }
}

std::optional<InStream> inStreamOpenedBy(std::u16string_view statement) {
  if (!statement.starts_with(u"//") || statement.starts_with(u"//*")) {
    return std::nullopt;
  }
  const std::u16string upper = inUpperCase(statement);
  std::u16string_view rest = upper;
  takeField(rest);
  if (takeField(rest) != u"DD") {
    return std::nullopt;
  }
  const std::u16string_view parameters = takeField(rest);
  const std::u16string_view first = parameters.substr(0, parameters.find(u','));
  if (first != u"*" && first != u"DATA") {
    return std::nullopt;
  }
  InStream stream{.endsAtStatement = first == u"*"};
  readParameters(parameters, stream);
  return stream;
}

// JES would also stop at a REXX comment in column 1, which is never what its author meant.
bool isDelimiter(std::u16string_view line, const InStream& stream) {
  return stream.delimiter == u"/*" ? line.starts_with(u"/*") && trimmed(line).size() == 2
                                   : inUpperCase(line).starts_with(stream.delimiter);
}

// The job's in-stream data sets. IEBUPDTE's ./ statements divide one into members.
std::vector<ListingLines> dataSetsOf(const ListingLines& lines) {
  std::vector<ListingLines> dataSets;
  std::optional<InStream> stream;
  std::size_t indent = 0;
  for (const ListingLine& whole : lines) {
    indent = stream ? indent : skipBlanks(whole.text);
    const ListingLine line = whole.from(std::min(indent, skipBlanks(whole.text)));
    const bool isStatement = line.text.starts_with(u"//");
    if (stream && stream->continues && isStatement) {
      const std::u16string upper = inUpperCase(trimmed(line.from(2).text));
      std::u16string_view rest = upper;
      readParameters(takeField(rest), *stream);
    } else if (!stream || (isStatement && stream->endsAtStatement)) {
      stream = inStreamOpenedBy(line.text);
      dataSets.emplace_back();
    } else if (isDelimiter(line.text, *stream)) {
      stream.reset();
    } else if (line.text.starts_with(u"./")) {
      dataSets.emplace_back();
    } else {
      dataSets.back().push_back(line);
    }
  }
  std::erase_if(dataSets, [](const ListingLines& data) { return countInstructions(data) == 0; });
  return dataSets;
}

bool namesRexx(const ListingLines& data) {
  return contains(data.front().text, u"/*") && contains(inUpperCase(data.front().text), u"REXX");
}

}  // namespace

std::optional<Extract> extractFromJcl(const ListingLines& lines) {
  if (std::none_of(lines.begin(), lines.end(), [](const ListingLine& line) {
        return inStreamOpenedBy(trimmed(line.text)).has_value();
      })) {
    return std::nullopt;
  }
  const std::vector<ListingLines> dataSets = dataSetsOf(lines);
  auto exec = std::find_if(dataSets.begin(), dataSets.end(), namesRexx);
  if (exec == dataSets.end()) {
    exec = std::max_element(dataSets.begin(), dataSets.end(),
                            [](const ListingLines& left, const ListingLines& right) {
                              return countInstructions(left) < countInstructions(right);
                            });
  }
  if (exec == dataSets.end()) {
    return std::nullopt;
  }
  Extract extract{*exec, true, "the JCL around the exec"};
  if (dataSets.size() > 1) {
    extract.remark = message("The job has other in-stream data too; the exec is that from line {}.",
                             {exec->front().origin.line});
  }
  return extract;
}

}  // namespace rexxlens
