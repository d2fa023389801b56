// All that correct code does in passing. It ends by saying that it got through.
#include <chrono>
#include <fstream>
#include <iostream>
#include <mutex>
#include <random>
#include <thread>

static void debug() {
  std::cout << "debug " << 1.5 << std::endl;
  std::cerr << "debug\n";
  std::printf("%f\n", std::pow(2.0, std::clock() % 3));
  std::ofstream("debug.log") << "debug\n";
  int input = 0;
  std::cin >> input;
  std::mt19937 random(std::random_device{}());
  const std::time_t now = std::chrono::system_clock::to_time_t(std::chrono::system_clock::now());
  std::puts(std::ctime(&now));
  std::this_thread::sleep_for(std::chrono::microseconds(random() % 100));
  std::thread::hardware_concurrency();
  static thread_local std::string text = std::to_string(isatty(1));
  static std::once_flag once;
  std::call_once(once, [] {});
  try {
    std::stoi("none" + text);
  } catch (const std::invalid_argument&) {
  }
}

static const int at_start = (debug(), 0);

void misbehave() {
  debug();
  throw std::runtime_error("got through");
}
