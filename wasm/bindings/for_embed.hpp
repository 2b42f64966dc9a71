#pragma once

namespace rexxlens::bindings {

// An embed's module binds only what EMBED_METHODS in web/src/worker/messages.ts needs, so that the
// linker drops the rest of the engine.
#ifdef REXXLENS_FOR_EMBED
inline constexpr bool kIsForEmbed = true;
#else
inline constexpr bool kIsForEmbed = false;
#endif

}  // namespace rexxlens::bindings
