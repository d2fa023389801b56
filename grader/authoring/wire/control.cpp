#include "wire/control.hpp"

#include <sys/socket.h>

#include <cstring>

namespace grader::wire {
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

}  // namespace grader::wire
