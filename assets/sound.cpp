#include "assets/sound.hpp"

#include <fmt/core.h>
#include <samplerate.h>
#include <sndfile.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <mutex>
#include <numeric>

#include "support/error.hpp"

namespace hmic {
namespace {

constexpr int kMinSampleRate = 1000;
constexpr int kMaxSampleRate = 384000;
constexpr const char* kExportAgain = "export the sound again, as WAV, FLAC, Ogg or MP3";

// Lets libsndfile read from memory.
struct MemoryFile {
  ByteView bytes;
  sf_count_t position = 0;

  static MemoryFile& of(void* self) { return *static_cast<MemoryFile*>(self); }
  static sf_count_t length(void* self) { return std::ssize(of(self).bytes); }
  static sf_count_t tell(void* self) { return of(self).position; }

  static sf_count_t seek(sf_count_t offset, int whence, void* self) {
    sf_count_t origin = 0;
    if (whence == SF_SEEK_CUR) origin = tell(self);
    if (whence == SF_SEEK_END) origin = length(self);
    return of(self).position = origin + std::clamp(offset, -origin, length(self) - origin);
  }

  static sf_count_t read(void* out, sf_count_t wanted, void* self) {
    const sf_count_t count = std::clamp<sf_count_t>(wanted, 0, length(self) - tell(self));
    std::copy_n(of(self).bytes.begin() + tell(self), count, static_cast<std::uint8_t*>(out));
    of(self).position += count;
    return count;
  }
};

using SoundFile = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

SoundFile open_sound(MemoryFile& file, SF_INFO& info) {
  static std::mutex mutex;  // Opening writes to the library's global variables.
  const std::scoped_lock lock(mutex);
  SF_VIRTUAL_IO io{MemoryFile::length, MemoryFile::seek, MemoryFile::read, nullptr,
                   MemoryFile::tell};
  SoundFile sound(sf_open_virtual(&io, SFM_READ, &info, &file), sf_close);
  if (!sound) throw InputError("the file is not a sound in a known format", kExportAgain);
  if (info.samplerate < kMinSampleRate || info.samplerate > kMaxSampleRate) {
    throw LimitError(fmt::format("the sound's sample rate is {} Hz, outside {} to {} Hz",
                                 info.samplerate, kMinSampleRate, kMaxSampleRate),
                     fmt::format("export it at {} Hz", kPanelSampleRate));
  }
  return sound;
}

// libsndfile shortens such a file without a word.
bool is_cut_off_wav(ByteView file) {
  // A program that writes to a pipe cannot know the length, and gives one at least this large.
  constexpr std::size_t kUnknownLength = 0x7FFF0000;
  if (!as_text(file).starts_with("RIFF")) return false;
  for (std::size_t at = 12; at + 8 <= file.size();) {
    const std::size_t length = read_le(file, at + 4, 4);
    if (length >= kUnknownLength) return false;
    if (as_text(file.subspan(at, 4)) == "data") return at + 8 + length > file.size();
    at += 8 + length + length % 2;
  }
  return false;
}

// Other formats only estimate their length, and a streamed FLAC file has none.
bool is_cut_off_flac(const SF_INFO& info, sf_count_t frames_read) {
  return (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC && info.frames != SF_COUNT_MAX &&
         frames_read < info.frames;
}

void check_length(sf_count_t frames, const SF_INFO& info) {
  if (frames <= sf_count_t{kMaxSoundSeconds} * info.samplerate) return;
  throw LimitError(fmt::format("the sound is longer than {} seconds", kMaxSoundSeconds),
                   "shorten it");
}

std::vector<float> read_mono(SNDFILE* sound, const SF_INFO& info) {
  if (info.frames != SF_COUNT_MAX) check_length(info.frames, info);
  constexpr sf_count_t kBlockFrames = 4096;
  std::vector<float> block(kBlockFrames * info.channels);
  std::vector<float> mono;
  for (sf_count_t got = 0; (got = sf_readf_float(sound, block.data(), kBlockFrames)) > 0;) {
    for (const float* frame = block.data(); got-- > 0; frame += info.channels) {
      const float sum = std::accumulate(frame, frame + info.channels, 0.0F);
      mono.push_back(std::isfinite(sum) ? sum / static_cast<float>(info.channels) : 0);
    }
    check_length(std::ssize(mono), info);
  }
  return mono;
}

std::vector<float> resample(std::vector<float> samples, int rate) {
  if (rate == kPanelSampleRate) return samples;
  const std::int64_t length = divide_up<std::int64_t>(std::ssize(samples) * kPanelSampleRate, rate);
  std::vector<float> result(length);
  SRC_DATA job{.data_in = samples.data(),
               .data_out = result.data(),
               .input_frames = std::ssize(samples),
               .output_frames = length,
               .src_ratio = static_cast<double>(kPanelSampleRate) / rate};
  if (const int error = src_simple(&job, SRC_SINC_MEDIUM_QUALITY, 1); error != 0) {
    throw InputError(fmt::format("the sound cannot be resampled: {}", src_strerror(error)),
                     fmt::format("export it at {} Hz", kPanelSampleRate));
  }
  return result;
}

// The inverse of libsndfile's scaling, so that 16-bit samples come back exactly.
std::int16_t to_16_bits(float sample) {
  return static_cast<std::int16_t>(std::lround(std::clamp(sample * 32768, -32768.0F, 32767.0F)));
}

}  // namespace

std::vector<std::int16_t> decode_sound(ByteView file) {
  MemoryFile memory{file};
  SF_INFO info{};
  const SoundFile sound = open_sound(memory, info);
  std::vector<float> mono = read_mono(sound.get(), info);
  if (is_cut_off_wav(file) || is_cut_off_flac(info, std::ssize(mono))) {
    throw InputError("the sound file is cut off", "copy or export the sound again");
  }
  if (mono.empty()) throw InputError("the sound has no samples", kExportAgain);
  mono = resample(std::move(mono), info.samplerate);
  std::vector<std::int16_t> samples(mono.size());
  std::ranges::transform(mono, samples.begin(), to_16_bits);
  return samples;
}

Bytes encode_wav(std::span<const std::int16_t> samples) {
  constexpr std::size_t kHeaderBytes = 44;
  constexpr std::size_t kSampleBytes = 2;
  Bytes file = to_bytes("RIFF");
  file.reserve(kHeaderBytes + samples.size_bytes());
  append_le(file, 4, kHeaderBytes - 8 + samples.size_bytes());
  append(file, as_bytes("WAVEfmt "));
  append_le(file, 4, 16);  // Length of this chunk.
  append_le(file, 2, 1);   // PCM.
  append_le(file, 2, 1);   // Channels.
  append_le(file, 4, kPanelSampleRate);
  append_le(file, 4, kPanelSampleRate * kSampleBytes);
  append_le(file, 2, kSampleBytes);
  append_le(file, 2, 8 * kSampleBytes);
  append(file, as_bytes("data"));
  append_le(file, 4, samples.size_bytes());
  for (const std::int16_t sample : samples) {
    append_le(file, kSampleBytes, static_cast<std::uint16_t>(sample));
  }
  return file;
}

}  // namespace hmic
