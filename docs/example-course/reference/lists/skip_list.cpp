#include <array>
#include <hashlab/lists/skip_list.hpp>
#include <hashlab/random.hpp>
#include <hashlab/todo.hpp>
#include <stdexcept>
#include <vector>

namespace hashlab {
namespace {

constexpr std::size_t most_levels = 24;

struct Node {
  int key = 0;
  std::vector<Node*> next;  // one link for each level that the key is in
};

class LinkedSkipList : public SkipList {
 public:
  explicit LinkedSkipList(std::uint64_t seed) : random_(seed) {}

  ~LinkedSkipList() override {
    // SOLUTION // Free the nodes here.
    for (Node* node = head_->next[0]; node != nullptr;) {
      Node* following = node->next[0];
      delete node;
      node = following;
    }
    // END
  }

  /// @copydoc SkipList::insert
  bool insert(int key) override {
    // SOLUTION todo("insert", key, random_);
    const Path path = path_to(key);
    if (node_after(path, key) != nullptr) return false;
    std::size_t levels = 1;
    while (levels < most_levels && random_.below(2) == 1) ++levels;
    Node* node = new Node{key, std::vector<Node*>(levels)};
    for (std::size_t level = 0; level < levels; ++level) {
      node->next[level] = path[level]->next[level];
      path[level]->next[level] = node;
    }
    ++size_;
    return true;
    // END
  }

  /// @copydoc SkipList::contains
  bool contains(int key) const override {
    // SOLUTION todo("contains", key);
    return node_after(path_to(key), key) != nullptr;
    // END
  }

  /// @copydoc SkipList::erase
  bool erase(int key) override {
    // SOLUTION todo("erase", key);
    const Path path = path_to(key);
    Node* node = node_after(path, key);
    if (node == nullptr) return false;
    for (std::size_t level = 0; level < node->next.size(); ++level) {
      path[level]->next[level] = node->next[level];
    }
    delete node;
    --size_;
    return true;
    // END
  }

  /// @copydoc SkipList::size
  std::size_t size() const override {
    // SOLUTION todo("size", size_);
    return size_;
    // END
  }

  /// @copydoc SkipList::height
  std::size_t height(int key) const override {
    // SOLUTION todo("height", key);
    const Node* node = node_after(path_to(key), key);
    if (node == nullptr) throw std::out_of_range("no such key");
    return node->next.size();
    // END
  }

 private:
  // SOLUTION
  // In each level, the last node whose key is smaller.
  using Path = std::array<Node*, most_levels>;

  Path path_to(int key) const {
    Path path{};
    Node* node = head_.get();
    for (std::size_t level = most_levels; level-- > 0;) {
      while (node->next[level] != nullptr && node->next[level]->key < key) node = node->next[level];
      path[level] = node;
    }
    return path;
  }

  static Node* node_after(const Path& path, int key) {
    Node* node = path[0]->next[0];
    return node != nullptr && node->key == key ? node : nullptr;
  }

  // END
  // It holds no key, and is in every level.
  std::unique_ptr<Node> head_ = std::make_unique<Node>(Node{0, std::vector<Node*>(most_levels)});
  std::size_t size_ = 0;
  Random random_;
};

}  // namespace

std::unique_ptr<SkipList> make_skip_list(std::uint64_t seed) {
  return std::make_unique<LinkedSkipList>(seed);
}

}  // namespace hashlab
