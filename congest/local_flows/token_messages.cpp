#include "congest/local_flows/tokens.hpp"

namespace menger::congest {
namespace {

constexpr unsigned kChoiceBits = 2;
constexpr unsigned kTokenEpochOrder = 2;
constexpr unsigned kTokenCountOrder = 5;

}  // namespace

Message message_of(const Token& token, const Node& node) {
  Message message(static_cast<std::uint64_t>(token.step), kChoiceBits);
  message.put(token.source, node.id_bits()).put_number(token.epoch, kTokenEpochOrder);
  if (token.step == Token::Step::mark_visited) return message;
  message.put_bit(token.face == out_side).put_number(token.count, kTokenCountOrder);
  message.put(static_cast<std::uint64_t>(token.outcome), kChoiceBits);
  message.put_bit(token.partner != kNobody);
  if (token.partner != kNobody) message.put(token.partner, node.id_bits());
  return message;
}

Token read_token(Mail& mail, const Node& node) {
  Token token;
  token.step = static_cast<Token::Step>(mail.get(kChoiceBits));
  token.source = mail.get32(node.id_bits());
  token.epoch = static_cast<Vertex>(mail.get_number(kTokenEpochOrder));
  if (token.step == Token::Step::mark_visited) return token;
  token.face = mail.get_bit() ? out_side : in_side;
  token.count = static_cast<Vertex>(mail.get_number(kTokenCountOrder));
  token.outcome = static_cast<Token::Outcome>(mail.get(kChoiceBits));
  if (mail.get_bit()) token.partner = mail.get32(node.id_bits());
  return token;
}

}  // namespace menger::congest
