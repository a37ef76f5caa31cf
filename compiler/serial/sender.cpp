#include "compiler/serial/sender.hpp"

#include <algorithm>
#include <thread>

#include "support/posix_serial.hpp"

namespace hmic::serial {
namespace {

using Clock = SerialPort::Clock;
using namespace std::chrono_literals;

constexpr std::uint8_t kAck = 0x06;
constexpr std::uint8_t kNak = 0x15;

// A panel that has never answered is probably not there, so it gets fewer tries.
constexpr int kSilencesAtFirst = 2;
constexpr int kSilencesLater = 3;
// A full buffer is refused too, so the pauses grow to let it drain: some four seconds in all.
constexpr int kMostRefusals = 24;
constexpr auto kFirstPause = 1ms;
constexpr auto kLongestPause = 250ms;

enum class Answer : std::uint8_t { taken, refused, none };

class Link {
 public:
  Link(const SerialPort& port, Clock::duration timeout, Progress& progress)
      : port_(port), timeout_(timeout), progress_(progress) {}

  // Returns once the panel has taken the packet. Throws InputError.
  void deliver(ByteView packet) {
    int silences = 0;
    int refusals = 0;
    std::chrono::milliseconds pause = kFirstPause;
    for (Answer answer = offer(packet); answer != Answer::taken; answer = offer(packet)) {
      if (answer == Answer::none) {
        if (++silences >= (has_answered_ ? kSilencesLater : kSilencesAtFirst)) throw silence();
      } else {
        if (++refusals >= kMostRefusals) throw refusal();
        std::this_thread::sleep_for(pause);
        pause = std::min(2 * pause, kLongestPause);
      }
      ++progress_.repeats;
    }
  }

  // For a packet that gets no answer.
  void post(ByteView packet) const { port_.write(packet, deadline_for(packet)); }

 private:
  // A repeat that came before the panel's own time-out would count as the rest of the old packet.
  Clock::time_point deadline_for(ByteView packet) const {
    return Clock::now() + port_.time_for(packet.size()) + timeout_ + timeout_ / 10;
  }

  Answer offer(ByteView packet) {
    port_.discard_input();
    post(packet);
    const Clock::time_point deadline = deadline_for(packet);
    // Some RS-485 adapters hear themselves, and a packet may hold the code of ACK.
    ByteView echo = packet;
    for (Bytes heard = port_.read(deadline); !heard.empty(); heard = port_.read(deadline)) {
      for (const std::uint8_t byte : heard) {
        if (!echo.empty() && byte == echo.front()) {
          echo = echo.subspan(1);
        } else if (byte == kAck || byte == kNak) {
          has_answered_ = true;
          return byte == kAck ? Answer::taken : Answer::refused;
        }
      }
    }
    return Answer::none;
  }

  InputError silence() const {
    if (has_answered_) {
      return {fmt::format("the panel on '{}' has stopped answering", port_.name()),
              "check the cable and the panel's power, reset the panel, and send again"};
    }
    return {fmt::format("no panel answers on '{}' at {} baud", port_.name(), port_.baud()),
            "check the cable, '--baud' and '--address', and that the DPROT bridge is open"};
  }

  InputError refusal() const {
    return {
        fmt::format("the panel on '{}' refused one packet {} times", port_.name(), kMostRefusals),
        "try a lower baud rate or a shorter cable; reset the panel if a macro keeps it busy"};
  }

  const SerialPort& port_;
  Clock::duration timeout_;
  Progress& progress_;
  bool has_answered_ = false;
};

// Keeps a panel on an RS-485 bus selected, and frees the bus even after a failure.
class Selection {
 public:
  Selection(Link& link, const Protocol& protocol, int address)
      : link_(link), farewell_(protocol.deselect(address)) {
    link.deliver(protocol.select(address));
  }
  Selection(const Selection&) = delete;
  Selection& operator=(const Selection&) = delete;

  ~Selection() {
    try {
      link_.post(farewell_);
    } catch (const InputError&) {
      // The line has gone, which matters only if the stream did not get through.
    }
  }

 private:
  Link& link_;
  Bytes farewell_;
};

using OnSent = std::function<void(std::size_t bytes)>;

void send_packets(const Delivery& delivery, Link& link, const OnSent& on_sent) {
  const Protocol& protocol = *delivery.protocol;
  std::optional<Selection> selection;
  if (delivery.settings.address) selection.emplace(link, protocol, *delivery.settings.address);
  for (ByteView rest = delivery.stream; !rest.empty();) {
    const ByteView data = rest.first(std::min(rest.size(), protocol.most_data));
    link.deliver(protocol.commands(data));
    rest = rest.subspan(data.size());
    on_sent(data.size());
  }
}

void send_frames(const Delivery& delivery, const SerialPort& port, Clock::duration timeout,
                 const OnSent& on_sent) {
  ByteView rest = delivery.stream;
  for (const std::size_t length : delivery.frame_lengths) {
    const Clock::time_point carried = Clock::now() + port.time_for(length);
    port.write(rest.first(length), carried + timeout);
    // Reading, unlike sleeping, notices a line that has gone. What the panel says is of no use.
    while (!port.read(carried).empty()) {
    }
    rest = rest.subspan(length);
    on_sent(length);
  }
}

}  // namespace

std::optional<Progress> send(const Delivery& delivery, const Line& line,
                             const std::function<void(const Progress&)>& on_progress,
                             Diagnostics& out) {
  Progress progress;
  const auto on_sent = [&](std::size_t bytes) {
    progress.bytes += bytes;
    ++progress.packets;
    on_progress(progress);
  };
  try {
    const SerialPort port(line.port, delivery.settings.baud);
    if (delivery.protocol == nullptr) {
      send_frames(delivery, port, line.timeout, on_sent);
    } else {
      Link link(port, line.timeout, progress);
      send_packets(delivery, link, on_sent);
    }
    return progress;
  } catch (const InputError& error) {
    out.report(Rule::send_failed, {}, "{}; {} of {} bytes were sent", error.what(), progress.bytes,
               delivery.stream.size())
        .help("{}", error.cure());
    return std::nullopt;
  }
}

}  // namespace hmic::serial
