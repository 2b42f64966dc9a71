# Gives the target ICU::uc under Emscripten, from what scripts/build-icu.sh has built.
if(NOT EXISTS "${REXXLENS_ICU}/libicu.a")
  message(FATAL_ERROR "Set REXXLENS_ICU to the folder that scripts/build-icu.sh prints, "
                      "or let scripts/build-module.sh do all of this.")
endif()

add_library(ICU::uc STATIC IMPORTED GLOBAL)
set_target_properties(ICU::uc PROPERTIES IMPORTED_LOCATION ${REXXLENS_ICU}/libicu.a)
target_include_directories(ICU::uc INTERFACE ${REXXLENS_ICU}/include)
target_compile_definitions(ICU::uc INTERFACE U_DISABLE_RENAMING=1)
