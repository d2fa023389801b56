#pragma once

// Calls across the wire that read as ordinary calls: of free functions, and through interfaces.

#include <functional>

#include "wire/peer.hpp"

namespace grader::wire {

template <typename T>
concept Interface = std::is_abstract_v<T>;

// Specialised for each interface, as a Remote whose methods all `forward`.
template <Interface I>
class Proxy;

// Where a proxy's object really is.
struct Address {
  std::weak_ptr<Peer> peer;
  Handle handle = 0;
  bool owned = false;
  Loans loans = {};  // what its factory was lent
};

// What a parameter is kept in at the receiving end.
template <typename Parameter, typename T = std::remove_cvref_t<Parameter>>
using Held =
    std::conditional_t<Interface<T>, std::reference_wrapper<T>,
                       std::conditional_t<std::is_same_v<T, std::string_view>, std::string, T>>;

// A value passed by plain reference is sent back after the call.
template <typename Parameter>
concept Returned = std::is_same_v < Parameter,
        Held<Parameter>
& > ;

template <typename Parameter, typename T>
void put_argument(Writer& out, T& argument) {
  if constexpr (std::is_same_v<std::remove_const_t<T>, std::string_view>) {
    put(out, std::string(argument));
  } else {
    Codec<Held<Parameter>>::put(out, argument);
  }
}

template <typename Parameter, typename T>
void send_back(Writer& out, const T& argument) {
  if constexpr (Returned<Parameter>) put(out, argument);
}

template <typename Parameter, typename T>
void take_back(Reader& in, T& argument) {
  if constexpr (Returned<Parameter>) argument = get<T>(in);
}

template <typename Function>
struct Signature;

template <typename R, typename... Parameters>
struct Signature<R(Parameters...)> {
  using Result = R;
  template <std::size_t index>
  using Parameter = std::tuple_element_t<index, std::tuple<Parameters...>>;

  // `self` is the object's handle, for a method.
  static R call(Peer& peer, FunctionKey key, std::optional<Handle> self, Parameters&... arguments) {
    if constexpr (std::is_reference_v<R>) {
      static_assert(std::is_const_v<std::remove_reference_t<R>>,
                    "a reference that can be written through cannot leave the student's process. "
                    "Return a value or a const reference");
      using Value = std::remove_cvref_t<R>;
      const auto copy = std::make_shared<Value>(
          Signature<Value(Parameters...)>::call(peer, key, self, arguments...));
      peer.keep(copy);
      return *copy;
    } else {
      const auto write = [&](Writer& out) {
        if (self) put(out, *self);
        (put_argument<Parameters>(out, arguments), ...);
      };
      return peer.call(key, write, [&](Reader& in) { return read_reply(in, arguments...); });
    }
  }

  static R read_reply(Reader& in, Parameters&... arguments) {
    (take_back<Parameters>(in, arguments), ...);
    if constexpr (std::is_void_v<R>) {
      in.finish();
    } else {
      R result = get<R>(in);
      in.finish();
      return result;
    }
  }

  template <typename Function>
  static void serve(Reader& in, [[maybe_unused]] Writer& out, Function function) {
    // On the heap, where the sanitizer sees a reference to an argument that outlives the call.
    using Arguments = std::tuple<Held<Parameters>...>;
    const std::unique_ptr<Arguments> held(new Arguments{get<Held<Parameters>>(in)...});
    in.finish();
    std::apply(
        [&](auto&... arguments) {
          if constexpr (std::is_void_v<R>) {
            function(arguments...);
            (send_back<Parameters>(out, arguments), ...);
          } else {
            auto result = function(arguments...);
            (send_back<Parameters>(out, arguments), ...);
            put(out, std::move(result));
          }
        },
        *held);
  }
};

template <typename R, typename Class, typename... Parameters>
struct Signature<R (Class::*)(Parameters...)> : Signature<R(Parameters...)> {};

template <typename R, typename Class, typename... Parameters>
struct Signature<R (Class::*)(Parameters...) const> : Signature<R(Parameters...)> {};

template <typename Function, FunctionKey key, typename... Arguments>
decltype(auto) call_function(Arguments&... arguments) {
  const std::shared_ptr<Peer> peer = Peer::current();
  if (!peer) throw std::logic_error("the student's code was called outside a test");
  return Signature<Function>::call(*peer, key, std::nullopt, arguments...);
}

template <Interface I, auto method>
constexpr FunctionKey method_key() {
  return key_of(__PRETTY_FUNCTION__);
}

// Whoever compiles a proxy can also serve its interface.
template <Interface I, auto method>
inline const bool served = add_handler(method_key<I, method>(), [](Reader& in, Writer& out) {
  I& self = *static_cast<I*>(in.peer->object(get<Handle>(in), typeid(I)));
  Signature<decltype(method)>::serve(
      in, out, [&](auto&... arguments) { return (self.*method)(arguments...); });
});

template <Interface I>
class Remote : public I {
 public:
  explicit Remote(Address where) : address(std::move(where)) {}
  Remote(const Remote&) = delete;
  Remote& operator=(const Remote&) = delete;
  ~Remote() override {
    const std::shared_ptr<Peer> peer = address.peer.lock();
    if (peer && address.owned) peer->release(address.handle);
  }

  const Address address;

 protected:
  template <auto method, typename... Arguments>
  decltype(auto) forward(Arguments&... arguments) const {
    static_cast<void>(served<I, method>);
    const std::shared_ptr<Peer> peer = address.peer.lock();
    if (!peer) throw std::logic_error("a check used an object from before a restart");
    constexpr FunctionKey key = method_key<I, method>();
    return Signature<decltype(method)>::call(*peer, key, address.handle, arguments...);
  }
};

template <Interface I>
struct Codec<std::unique_ptr<I>> {
  static void put(Writer& out, std::unique_ptr<I> object) {
    if (!object) throw std::logic_error("a null pointer was returned in place of an object");
    wire::put(out, out.peer->give(std::shared_ptr<I>(std::move(object)), typeid(I)));
  }
  static std::unique_ptr<I> get(Reader& in) {
    return std::make_unique<Proxy<I>>(
        Address{in.peer->weak_from_this(), wire::get<Handle>(in), true, in.loans});
  }
};

// A reference to a proxy goes home as its object's handle. Any other object is lent.
template <Interface I>
struct Codec<std::reference_wrapper<I>> {
  static void put(Writer& out, const I& object) {
    const auto* remote = dynamic_cast<const Remote<I>*>(&object);
    wire::put(out, remote != nullptr);
    if (remote != nullptr) return wire::put(out, remote->address.handle);
    auto [handle, loan] = out.peer->lend(const_cast<I*>(&object), typeid(I));
    out.loans.push_back(std::move(loan));
    wire::put(out, handle);
  }
  static std::reference_wrapper<I> get(Reader& in) {
    const bool ours = wire::get<bool>(in);
    const auto handle = wire::get<Handle>(in);
    if (ours) return *static_cast<I*>(in.peer->object(handle, typeid(I)));
    const auto proxy = std::make_shared<Proxy<I>>(Address{in.peer->weak_from_this(), handle});
    in.peer->keep(proxy);
    return *proxy;
  }
};

}  // namespace grader::wire
