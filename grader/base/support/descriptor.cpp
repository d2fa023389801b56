#include "support/descriptor.hpp"

#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "support/errors.hpp"

namespace grader {
namespace {

// One byte, with room for one descriptor.
struct Packet {
  char byte = 0;
  iovec data{&byte, 1};
  alignas(cmsghdr) char room[CMSG_SPACE(sizeof(int))] = {};
  msghdr message{
      .msg_iov = &data, .msg_iovlen = 1, .msg_control = room, .msg_controllen = sizeof room};
};

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

bool read_all(int descriptor, std::string& bytes) {
  std::array<char, 65536> buffer;
  for (;;) {
    const ssize_t count = read(descriptor, buffer.data(), buffer.size());
    if (count == 0) return true;
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.append(buffer.data(), static_cast<std::size_t>(count));
  }
}

Descriptor memory_file(std::string_view bytes) {
  Descriptor file(memfd_create("hashlab", MFD_CLOEXEC));
  if (!file || !write_all(file.get(), bytes) || lseek(file.get(), 0, SEEK_SET) != 0) {
    throw_system_fault("make a file in memory");
  }
  return file;
}

std::pair<Descriptor, Descriptor> socket_pair(int type) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, type | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw_system_fault("make a pair of sockets");
  }
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

bool send_descriptor(int socket, int descriptor) {
  Packet packet;
  cmsghdr* header = CMSG_FIRSTHDR(&packet.message);
  header->cmsg_len = CMSG_LEN(sizeof descriptor);
  header->cmsg_level = SOL_SOCKET;
  header->cmsg_type = SCM_RIGHTS;
  std::memcpy(CMSG_DATA(header), &descriptor, sizeof descriptor);
  return sendmsg(socket, &packet.message, MSG_NOSIGNAL) == 1;
}

Descriptor receive_descriptor(int socket) {
  Packet packet;
  int descriptor = -1;
  if (recvmsg(socket, &packet.message, 0) == 1 && packet.message.msg_controllen > 0) {
    std::memcpy(&descriptor, CMSG_DATA(CMSG_FIRSTHDR(&packet.message)), sizeof descriptor);
  }
  return Descriptor(descriptor);
}

}  // namespace grader
