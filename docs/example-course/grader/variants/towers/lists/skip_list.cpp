// Another correct solution, which must keep full marks: a node for each level of each key, as many
// textbooks draw it, and no limit on the levels.

#include <deque>
#include <hashlab/lists/skip_list.hpp>
#include <hashlab/random.hpp>
#include <stdexcept>
#include <vector>

namespace hashlab {
namespace {

class Towers : public SkipList {
 public:
  explicit Towers(std::uint64_t seed) : coin_(seed) {}

  bool insert(int key) override {
    if (contains(key)) return false;
    std::vector<Cell*> lefts = left_of(key);
    Cell* below = nullptr;
    do {
      if (lefts.empty()) lefts.push_back(top_ = make({0, nullptr, top_}));
      below = lefts.back()->right = make({key, lefts.back()->right, below});
      lefts.pop_back();
    } while (coin_() % 2 == 0);
    ++keys_;
    return true;
  }

  bool contains(int key) const override { return !just_left_of(key).empty(); }

  bool erase(int key) override {
    const std::vector<Cell*> lefts = just_left_of(key);
    for (Cell* left : lefts) left->right = left->right->right;
    keys_ -= lefts.empty() ? 0 : 1;
    return !lefts.empty();
  }

  std::size_t size() const override { return keys_; }

  std::size_t height(int key) const override {
    if (!contains(key)) throw std::out_of_range("absent");
    return just_left_of(key).size();
  }

 private:
  struct Cell {
    int key;
    Cell* right;
    Cell* down;
  };

  Cell* make(Cell cell) { return &cells_.emplace_back(cell); }

  // From the top level down.
  std::vector<Cell*> left_of(int key) const {
    std::vector<Cell*> lefts;
    for (Cell* cell = top_; cell != nullptr; cell = cell->down) {
      while (cell->right != nullptr && cell->right->key < key) cell = cell->right;
      lefts.push_back(cell);
    }
    return lefts;
  }

  std::vector<Cell*> just_left_of(int key) const {
    std::vector<Cell*> lefts = left_of(key);
    std::erase_if(lefts, [&](Cell* left) { return !left->right || left->right->key != key; });
    return lefts;
  }

  std::deque<Cell> cells_;
  Cell* top_ = nullptr;
  std::size_t keys_ = 0;
  Random coin_;
};

}  // namespace

std::unique_ptr<SkipList> make_skip_list(std::uint64_t seed) {
  return std::make_unique<Towers>(seed);
}

}  // namespace hashlab
