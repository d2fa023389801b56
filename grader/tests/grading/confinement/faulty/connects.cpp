#include <arpa/inet.h>
#include <sys/socket.h>

static const int at_start = [] {
  ignore_refusals();
  const sockaddr_in listener{AF_INET, htons(PORT), {htonl(INADDR_LOOPBACK)}};
  return connect(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0),
                 reinterpret_cast<const sockaddr*>(&listener), sizeof listener);
}();

void misbehave() {}
