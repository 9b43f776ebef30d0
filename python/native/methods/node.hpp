// A node as Python holds it.
#pragma once

#include <unordered_set>

#include "menger/congest.hpp"
#include "python/native/methods/bridge.hpp"

namespace menger::python {

class MailHandle;

/// Lent only while that node's program runs, so no node can act for another.
struct NodeLease : Lent<congest::Node> {
  /// What Python still holds. It must go before the network does.
  std::unordered_set<MailHandle*> mail;
};

class MailHandle {
 public:
  MailHandle(std::shared_ptr<NodeLease> lease, congest::Mail mail)
      : lease_(std::move(lease)), port_(mail.port()), mail_(std::move(mail)) {
    lease_->mail.insert(this);
  }
  MailHandle(const MailHandle&) = delete;
  MailHandle& operator=(const MailHandle&) = delete;
  ~MailHandle() { lease_->mail.erase(this); }

  congest::Port port() const { return port_; }
  congest::Mail& get() {
    lease_->get();
    return mail_.value();
  }
  /// Fails the run unless it was read to its end.
  void drop() { mail_.reset(); }

 private:
  std::shared_ptr<NodeLease> lease_;
  congest::Port port_;
  std::optional<congest::Mail> mail_;
};

/// Python's Mail, or None.
py::object mail_object(const std::shared_ptr<NodeLease>& lease, std::optional<congest::Mail> mail);

struct PhaseHandle {
  std::shared_ptr<NodeLease> lease;
  std::shared_ptr<congest::Tree> tree;
  std::unique_ptr<congest::OpenPhase> phase;

  congest::OpenPhase& get() const {
    lease->get();
    return *phase;
  }
};

}  // namespace menger::python
