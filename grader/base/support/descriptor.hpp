#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace grader {

// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_;
};

// False, with errno set, if not all of it could be written.
bool write_all(int descriptor, std::string_view bytes);

// Reads to the end. False, with errno set, on an error.
bool read_all(int descriptor, std::string& bytes);

// A file that exists only in memory and holds `bytes`.
Descriptor memory_file(std::string_view bytes = {});

// Two connected Unix sockets of the given type.
std::pair<Descriptor, Descriptor> socket_pair(int type);

// Sends one zero byte over a Unix socket, with the descriptor attached.
bool send_descriptor(int socket, int descriptor);

// Empty once the other end has gone.
Descriptor receive_descriptor(int socket);

}  // namespace grader
