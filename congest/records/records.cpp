#include "congest/records/records.hpp"

namespace menger::congest {
namespace {

constexpr unsigned kLengthOrder = 2;
constexpr unsigned kNumberOrder = 3;

Message message_of(const Numbers& record) {
  Message message;
  message.put_number(record.size(), kLengthOrder);
  for (const std::uint64_t number : record) message.put_number(number, kNumberOrder);
  return message;
}

}  // namespace

void Post::send(Port port, const Numbers& record) { phase_.send(port, message_of(record)); }

void Post::send_to_all(const Numbers& record) {
  const Message message = message_of(record);
  for (Port port = 0; port < node_.degree(); ++port) phase_.send(port, message);
}

std::vector<Letter> Post::take() {
  std::vector<Letter> letters;
  while (std::optional<Mail> mail = phase_.take()) {
    Numbers record(mail->get_number(kLengthOrder));
    for (std::uint64_t& number : record) number = mail->get_number(kNumberOrder);
    letters.push_back({mail->port(), std::move(record)});
  }
  return letters;
}

Task<std::vector<Letter>> Post::take_all() {
  std::vector<Letter> letters;
  while (!is_over()) {
    co_await wait();
    std::ranges::move(take(), std::back_inserter(letters));
  }
  co_return letters;
}

Task<std::vector<Letter>> tell_neighbours(Node& node, const Tree& tree, Records records) {
  Post post(node, tree);
  for (const Numbers& record : records) post.send_to_all(record);
  co_return co_await post.take_all();
}

Task<Records> tell_root(Node& node, const Tree& tree, Records records) {
  Post post(node, tree);
  const auto pass_on = [&](Numbers record) {
    if (tree.is_root()) return records.push_back(std::move(record));
    post.send(tree.parent, record);
  };
  for (Numbers& record : std::exchange(records, {})) pass_on(std::move(record));
  while (!post.is_over()) {
    co_await post.wait();
    for (Letter& letter : post.take()) pass_on(std::move(letter.record));
  }
  co_return records;
}

Task<Records> tell_from_root(Node& node, const Tree& tree, Records records) {
  Post post(node, tree);
  const auto pass_on = [&](Numbers record) {
    for (const Tree::Child& child : tree.children) post.send(child.port, record);
    records.push_back(std::move(record));
  };
  if (!tree.is_root()) records.clear();
  for (Numbers& record : std::exchange(records, {})) pass_on(std::move(record));
  while (!post.is_over()) {
    co_await post.wait();
    for (Letter& letter : post.take()) pass_on(std::move(letter.record));
  }
  co_return records;
}

Task<Records> tell_everyone(Node& node, const Tree& tree, Records records) {
  records = co_await tell_root(node, tree, std::move(records));
  co_return co_await tell_from_root(node, tree, std::move(records));
}

Numbers joined(Numbers head, const Numbers& tail) {
  head.insert(head.end(), tail.begin(), tail.end());
  return head;
}

Numbers after(const Numbers& record, std::ptrdiff_t count) {
  return {record.begin() + count, record.end()};
}

}  // namespace menger::congest
