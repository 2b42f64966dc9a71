#include "explain/call_stack.hpp"

#include "explain/working.hpp"

namespace rexxlens {
namespace {

std::vector<std::optional<Preview>> previewsOf(ProgramData::Arguments arguments,
                                               const Environment& environment) {
  return CallFacts({environment.stack.data() + arguments.start, arguments.count}, environment.page)
      .arguments;
}

// A call from interpreted text is told as the INTERPRET's.
std::uint32_t callerOf(const std::vector<Frame>& frames, std::size_t depth, const Chunk& main) {
  while (frames[depth].chunk != &main) {
    --depth;
  }
  return main.origins[frames[depth].callPlace].clause;
}

}  // namespace

std::vector<StackEntry> callStackOf(const Machine& machine) {
  const Environment& environment = machine.environment();
  const std::vector<Frame>& frames = machine.control().frames;
  std::vector<StackEntry> stack;
  ProgramData::Arguments arguments = environment.arguments;
  for (std::size_t depth = frames.size();
       depth-- > 0 && stack.size() + 1 < limits::kListedFrames;) {
    const Frame& frame = frames[depth];
    const bool isRoutine = frame.kind != Frame::Kind::Interpret;
    stack.push_back({frame.kind, nameOf(frame, machine.process()),
                     previewsOf(isRoutine ? arguments : ProgramData::Arguments(), environment),
                     callerOf(frames, depth, machine.process().main), frame.execution.moment});
    arguments = frame.arguments;
  }
  stack.push_back({std::nullopt, "main",
                   previewsOf(frames.empty() ? arguments : frames.front().arguments, environment)});
  return stack;
}

std::string nameOf(const Frame& frame, const Process& process) {
  if (frame.kind == Frame::Kind::Interpret) {
    return "INTERPRET";
  }
  const Source& source = process.main.source;
  return source.label(source.tokens[process.main.program.clauses[frame.label].name]);
}

}  // namespace rexxlens
