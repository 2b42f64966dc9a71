#pragma once

#include <optional>
#include <string_view>

#include "file/source_file.hpp"
#include "report/json.hpp"

// ReadResult of wasm/src/file-types.ts.
namespace rexxlens {

Chunks reportFile(const SourceFile& file);
Chunks reportListing(const std::optional<Listing>& listing);
Chunks reportFileError(const FileError& error);

// Empty for an empty name. Throws FileError for an unknown one.
std::optional<FileLayout> layoutNamed(std::string_view name);

}  // namespace rexxlens
