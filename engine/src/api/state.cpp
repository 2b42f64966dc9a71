#include "api/state.hpp"

#include <chrono>
#include <ctime>
#include <random>
#include <stdexcept>

#include "core/message.hpp"

namespace rexxlens {
namespace {

bool choosesSecond(std::string_view option, std::string_view value, std::string_view first,
                   std::string_view second) {
  if (value != first && value != second) {
    throw std::invalid_argument(
        message("The {} must be {} or {}, not \"{}\".", {option, first, second, value}));
  }
  return value == second;
}

std::int64_t systemMilliseconds() {
  const auto elapsed = std::chrono::system_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::milliseconds>(elapsed).count();
}

std::int64_t systemZoneOffset(std::int64_t milliseconds) {
  const auto seconds = static_cast<std::time_t>(milliseconds / 1000);
  std::tm local{};
  localtime_r(&seconds, &local);
  return std::int64_t{local.tm_gmtoff} * 1000;
}

void checkZoneOffset(std::int64_t milliseconds) {
  constexpr std::int64_t kDay = 86'400'000;
  if (milliseconds <= -kDay || milliseconds >= kDay) {
    throw std::invalid_argument("The time zone's offset must be less than a day.");
  }
}

// Asking the system for every seed would cost more than a short evaluation.
std::uint64_t newSeed() {
  thread_local std::mt19937_64 seeds(std::random_device{}());
  return seeds();
}

}  // namespace

Interpreter::State::State(const Options& options)
    : now_(options.now), zoneOffset_(options.zoneOffset), seed_(options.seed) {
  const bool isAnsi = choosesSecond("dialect", options.dialect, "ibm", "ansi");
  const bool isEngineering = choosesSecond("form", options.form, "scientific", "engineering");
  setup_.page = &codePageNamed(options.codePage);
  setup_.numeric = {options.digits, options.fuzz,
                    isEngineering ? Form::Engineering : Form::Scientific,
                    isAnsi ? Dialect::Ansi : Dialect::Ibm};
  checkSettings(setup_.numeric);
  checkClock(static_cast<double>(now_.value_or(0)));
  checkZoneOffset(zoneOffset_.value_or(0));
  setup_.work = workFor(options.workLimit);
  for (const auto& [name, value] : options.variables) {
    addVariable(name, value);
  }
}

void Interpreter::State::addVariable(Text name, Text value) {
  const Text& keptName = texts_.emplace_back(std::move(name));
  const Text& keptValue = texts_.emplace_back(std::move(value));
  setup_.variables.emplace_back(keptName.utf16(), keptValue.utf16());
}

void Interpreter::State::clearVariables() {
  setup_.variables.clear();
  texts_.clear();
}

const Setup& Interpreter::State::freshSetup() {
  const std::int64_t now = now_ ? *now_ : systemMilliseconds();
  setup_.localMicroseconds = (now + (zoneOffset_ ? *zoneOffset_ : systemZoneOffset(now))) * 1000;
  setup_.seed = seed_ ? *seed_ : newSeed();
  return setup_;
}

}  // namespace rexxlens
