#pragma once

// ICU's table of built-in converters would link all of them in. A weak reference to one that is
// not compiled is null, and ICU then reports that it has no such converter.
#pragma weak _CESU8Data
#pragma weak _ISO2022Data
#pragma weak _UTF8Data
#pragma weak _UTF16Data
#pragma weak _UTF16BEData
#pragma weak _UTF16LEData
