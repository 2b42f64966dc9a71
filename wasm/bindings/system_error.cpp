// The C++ library reports a failing clock or mutex as std::system_error, whose messages bring in
// printf and strerror. Neither can fail in a module without threads, so the linker's --wrap sends
// the calls of std::__throw_system_error here.
[[noreturn, gnu::used]] void throwSystemError(int code, const char* what) __asm__(
    "__wrap__ZNSt3__220__throw_system_errorEiPKc");

void throwSystemError(int /*code*/, const char* /*what*/) {
  __builtin_trap();
}
