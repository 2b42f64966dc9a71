// The last two bytes choose the options, and the rest is the file.

#include <fuzzer/FuzzedDataProvider.h>

#include "file/source_file.hpp"
#include "require.hpp"

using namespace rexxlens;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  FuzzedDataProvider input(data, size);
  const ReadOptions options{
      .encoding = input.PickValueInArray({"", "", "", "", "utf-8", "utf-16", "cp1252", "cp273"}),
      .codePage = input.PickValueInArray({"", "ibm-1141"})};
  SourceFile file;
  std::string saved;
  try {
    file = readSourceFile(input.ConsumeRemainingBytesAsString(), options);
    require(file.text.find(u'\r') == std::u16string::npos, "lines end in LF");
    saved = writeSourceFile(file.text, file.encoding, file.layout);
  } catch (const FileError& error) {
    require(!error.message.empty(), "a refusal has a reason");
    return 0;
  }
  const ReadOptions asSaved{
      .encoding = file.encoding, .layout = file.layout, .sequenceNumbers = false, .listing = false};
  require(readSourceFile(saved, asSaved).text == file.text, "saved text reads back");
  return 0;
}
