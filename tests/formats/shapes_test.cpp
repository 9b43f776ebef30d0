// Random graphs, written in every shape of table and list. Each is read as it is or refused, and
// the flag for its shape always reads it.
#include <map>
#include <set>

#include "core/random.hpp"
#include "tests/formats/reading.hpp"

namespace menger::testing {
namespace {

using Cells = std::vector<std::string>;
using NamedEdges = std::set<std::pair<std::string, std::string>>;

/// A random graph, and the file that is being written of it.
struct Draft {
  explicit Draft(Random& source) : random(source) {
    const Vertex n = 4 + random.below(random.chance(0.7) ? 6 : 25);
    const Vertex style = random.below(5);
    for (Vertex v = 0; v < n; ++v) {
      const std::string letters{static_cast<char>('A' + v % 26), static_cast<char>('a' + v / 26)};
      const Cells styles{std::to_string(v), std::to_string(v + 1), std::to_string(101 + 3 * v),
                         "v" + std::to_string(v), letters};
      names.push_back(styles[style]);
    }
    const double density = 0.1 * random.below(8);
    for (Vertex v = 1; v < n; ++v) {
      const Vertex parent = random.below(v);
      for (Vertex u = 0; u < v; ++u) {
        if (u == parent || random.chance(density)) weights[{u, v}] = 1 + random.below(9);
      }
    }
    delimiter = std::string(" \t,;").substr(random.below(4), 1);
  }

  void add(const Cells& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i) text += (i > 0 ? delimiter : "") + cells[i];
    text += '\n';
  }
  Vertex weight(Vertex u, Vertex v) const {
    const auto edge = weights.find(std::minmax(u, v));
    return edge == weights.end() ? 0 : edge->second;
  }
  void number_from_one() {
    for (std::size_t v = 0; v < names.size(); ++v) names[v] = std::to_string(v + 1);
  }
  Vertex size() const { return static_cast<Vertex>(names.size()); }

  Random& random;
  Cells names;
  std::map<std::pair<Vertex, Vertex>, Vertex> weights;
  std::string delimiter;
  std::string text;
  /// What a user who knows the shape would give.
  ReadOptions flags;
};

std::string cell_for(Vertex weight, Vertex style) {
  const std::string bit = weight > 0 ? "1" : "0";
  return Cells{bit, bit + ".0", std::to_string(weight), weight > 0 ? "TRUE" : "FALSE"}[style];
}

void write_matrix(Draft& draft) {
  const bool has_header = draft.random.chance(0.6);
  const bool has_row_names = draft.random.chance(0.6);
  const Vertex style = draft.random.below(4);
  const bool is_upper_half = draft.random.chance(0.2);
  if (!has_header && !has_row_names) draft.number_from_one();
  Cells header = draft.names;
  if (has_row_names && draft.random.chance(0.7))
    header.insert(header.begin(), draft.random.chance(0.5) ? "" : "name");
  if (has_header) draft.add(header);
  for (Vertex u = 0; u < draft.size(); ++u) {
    Cells row;
    if (has_row_names) row.push_back(draft.names[u]);
    for (Vertex v = 0; v < draft.size(); ++v)
      row.push_back(cell_for(is_upper_half && v < u ? 0 : draft.weight(u, v), style));
    draft.add(row);
  }
  draft.flags.format = "matrix";
}

void write_two_mode_table(Draft& draft) {
  const Vertex rows = 2 + draft.random.below(draft.size() - 3);
  const Vertex style = draft.random.below(4);
  std::erase_if(draft.weights, [&](const auto& edge) {
    return (edge.first.first < rows) == (edge.first.second < rows);
  });
  Cells header{draft.random.chance(0.5) ? "" : "person"};
  for (Vertex v = rows; v < draft.size(); ++v)
    header.push_back(draft.names[v] = "E" + std::to_string(v));
  draft.add(header);
  for (Vertex u = 0; u < rows; ++u) {
    Cells row{draft.names[u]};
    for (Vertex v = rows; v < draft.size(); ++v) row.push_back(cell_for(draft.weight(u, v), style));
    draft.add(row);
  }
  draft.flags.format = "twomode";
}

void write_lists(Draft& draft, const std::string& relation) {
  const bool lists_both_ends = draft.random.chance(0.5);
  std::vector<Cells> rows;
  std::set<std::size_t> widths;
  for (Vertex u = 0; u < draft.size(); ++u) {
    Cells row{draft.names[u]};
    for (Vertex v = lists_both_ends ? 0 : u; v < draft.size(); ++v) {
      if (draft.weight(u, v) > 0) row.push_back(draft.names[v]);
    }
    if (row.size() > 1 && !relation.empty()) row.insert(row.begin() + 1, relation);
    if (row.size() > 1) widths.insert(row.size());
    rows.push_back(row);
  }
  // Rows of one width, some of whose vertices have none, are byte for byte a weighted edge list.
  const bool has_lone_rows = draft.random.chance(0.5) || widths.size() == 1;
  for (const Cells& row : rows) {
    if (row.size() > 1 || has_lone_rows) draft.add(row);
  }
  draft.flags.format = relation.empty() ? "adjlist" : "sif";
}

void write_adjacency_list(Draft& draft) { write_lists(draft, ""); }

void write_sif(Draft& draft) {
  draft.delimiter = draft.random.chance(0.5) ? " " : "\t";
  write_lists(draft, draft.random.chance(0.5) ? "pp" : "binds");
}

void write_rows(Draft& draft, const std::string& id_stem, bool has_ids, bool has_weights) {
  std::size_t id = draft.random.below(2);
  for (const auto& [edge, weight] : draft.weights) {
    Cells row{draft.names[edge.first], draft.names[edge.second]};
    if (has_ids) row.insert(row.begin(), id_stem + std::to_string(id++));
    if (has_weights) row.push_back(std::to_string(weight));
    draft.add(row);
  }
}

void write_plain_edges(Draft& draft) {
  write_rows(draft, "", false, draft.random.chance(0.5));
  draft.flags.columns = {0, 1};
  draft.flags.header = false;
}

void write_edges_with_ids(Draft& draft) {
  const std::vector<Cells> headers{{"UID", "From Bus", "To Bus"},
                                   {"name", "bus0", "bus1"},
                                   {"LINK", "A", "B"},
                                   {"#Interaction ID", "Interactor A", "Interactor B"},
                                   {"", "giver", "taker"},
                                   {"id", "giver", "taker"}};
  Cells header = headers[draft.random.below(headers.size())];
  const bool has_weights = draft.random.chance(0.5);
  if (has_weights) header.emplace_back("length");
  if (draft.delimiter == " ") draft.delimiter = ",";
  draft.add(header);
  write_rows(draft, draft.random.chance(0.5) ? "L" : "", true, has_weights);
  draft.flags.column_names = {header[1], header[2]};
}

void write_names_with_delimiters(Draft& draft) {
  const bool has_spaces = draft.random.chance(0.5);
  const bool is_every_name = draft.random.chance(0.5);
  for (Vertex v = 0; v < draft.size(); ++v) {
    if (!is_every_name && v % 2 == 0) continue;
    draft.names[v] =
        Cells{"North", "Old", "East"}[v % 3] + (has_spaces ? " Gate" : ",+IL") + std::to_string(v);
  }
  draft.delimiter = " ";
  write_rows(draft, "", false, draft.random.chance(0.5));
  // No flag can part names that hold the delimiter.
  if (!has_spaces) draft.flags = {"edges", "", ' '};
}

void write_dl(Draft& draft) {
  draft.delimiter = " ";
  const bool is_matrix = draft.random.chance(0.5);
  draft.text = "DL N=" + std::to_string(draft.size()) +
               (is_matrix ? "" : " FORMAT=EDGELIST1 LABELS EMBEDDED") + "\n";
  if (is_matrix) {
    draft.text += "LABELS:\n";
    draft.add(draft.names);
  }
  draft.text += "DATA:\n";
  if (!is_matrix) write_rows(draft, "", false, true);
  for (Vertex u = 0; is_matrix && u < draft.size(); ++u) {
    for (Vertex v = 0; v < draft.size(); ++v) draft.add({std::to_string(draft.weight(u, v))});
  }
  draft.flags.format = "dl";
}

void write_gexf(Draft& draft) {
  draft.text = "<gexf><graph><nodes>";
  for (const std::string& name : draft.names) draft.text += "<node id='" + name + "'/>\n";
  draft.text += "</nodes><edges>";
  for (const auto& [edge, weight] : draft.weights) {
    draft.text += "<edge source='" + draft.names[edge.first] + "' target='" +
                  draft.names[edge.second] + "'/>\n";
  }
  draft.text += "</edges></graph></gexf>";
  draft.flags.format = "gexf";
}

void write_dot(Draft& draft) {
  draft.text = draft.random.chance(0.5) ? "graph {\n" : "// a net\nstrict graph G\n{\n";
  for (const auto& [edge, weight] : draft.weights) {
    draft.text += draft.names[edge.first] + " -- \"" + draft.names[edge.second] +
                  (draft.random.chance(0.5) ? "\";" : "\" [color=red]\n");
  }
  draft.text += "}";
  draft.flags.format = "dot";
}

void write_node_link(Draft& draft) {
  const bool has_ids = draft.random.chance(0.5);
  const auto end = [&](Vertex v) {
    return has_ids ? '"' + draft.names[v] + '"' : std::to_string(v);
  };
  draft.text = R"({"nodes": [)";
  for (const std::string& name : draft.names)
    draft.text += (has_ids ? R"({"id": ")" : R"({"name": ")") + name + "\"},";
  draft.text.back() = ']';
  draft.text += draft.random.chance(0.5) ? R"(, "links": [)" : R"(, "edges": [)";
  for (const auto& [edge, weight] : draft.weights) {
    draft.text += R"({"source": )" + end(edge.first) + R"(, "target": )" + end(edge.second) + "},";
  }
  draft.text.back() = ']';
  draft.text += "}";
  draft.flags.format = "json";
}

/// Every pair of vertices is inserted, and then those that are no edges are deleted.
void for_each_update(Draft& draft, const std::function<void(Vertex, Vertex, bool)>& write) {
  for (const bool deletes : {false, true}) {
    for (Vertex v = 0; v < draft.size(); ++v) {
      for (Vertex u = 0; u < v; ++u) {
        if (!deletes || draft.weight(u, v) == 0) write(deletes ? v : u, deletes ? u : v, deletes);
      }
    }
  }
}

void write_updates(Draft& draft) {
  const bool is_konect = draft.random.chance(0.5);
  if (is_konect) draft.text = "% sym dynamic\n";
  for_each_update(draft, [&](Vertex u, Vertex v, bool deletes) {
    const std::string sign = deletes ? "-" : "+";
    draft.add(is_konect ? Cells{draft.names[u], draft.names[v], sign + "1", "7"}
                        : Cells{sign, draft.names[u], draft.names[v]});
  });
  draft.flags.format = "updates";
}

void write_zeppelin(Draft& draft) {
  const auto bytes = [](auto number) {
    return std::string(reinterpret_cast<const char*>(&number), sizeof number);
  };
  std::uint64_t count = 0;
  for_each_update(draft, [&](Vertex u, Vertex v, bool deletes) {
    draft.text += bytes(deletes) + bytes(u) + bytes(v);
    ++count;
  });
  draft.text.insert(0, bytes(draft.size()) + bytes(count));
  for (Vertex v = 0; v < draft.size(); ++v) draft.names[v] = std::to_string(v);
  draft.flags.format = "zeppelin";
}

void write_two_rows(Draft& draft) {
  std::array<Cells, 2> rows;
  // With fewer than five columns, two rows are two edges.
  while (rows[0].size() < 5) {
    for (const auto& [edge, weight] : draft.weights) {
      rows[0].push_back(draft.names[edge.first]);
      rows[1].push_back(draft.names[edge.second]);
    }
  }
  for (const Cells& row : rows) draft.add(row);
  draft.flags.transpose = true;
  draft.flags.columns = {0, 1};
  draft.flags.header = false;
}

/// Each edge has several contacts, in the order of their times.
void write_contacts(Draft& draft) {
  std::uint64_t time = draft.random.chance(0.5) ? 1'400'000'000 : 1000;
  for (int round = 0; round < 2; ++round) {
    for (const auto& [edge, weight] : draft.weights) {
      time += std::uint64_t{20} * draft.random.below(3);
      draft.add({std::to_string(time), draft.names[round == 0 ? edge.first : edge.second],
                 draft.names[round == 0 ? edge.second : edge.first]});
    }
  }
  draft.flags.columns = {1, 2};
}

void check_same_graph(const Draft& draft, const NamedGraph& read) {
  NamedEdges written;
  for (const auto& [edge, weight] : draft.weights)
    written.insert(std::minmax(draft.names[edge.first], draft.names[edge.second]));
  NamedEdges found;
  read.graph.for_each_edge([&](Vertex u, Vertex v) {
    found.insert(std::minmax({read.names[u], read.names[v]}));
  });
  CHECK((found == written && read.names.size() == draft.size()));
}

TEST_CASE("a random graph in any shape is read as it is or refused") {
  struct Shape {
    std::string name;
    void (*write)(Draft&);
    /// So that refusing everything does not pass.
    int least_percent_read;
  };
  constexpr int kRounds = 200;
  for (const auto& [name, write, least_percent_read] :
       std::vector<Shape>{{"matrix", write_matrix, 85},
                          {"two-mode", write_two_mode_table, 50},
                          {"adjacency list", write_adjacency_list, 60},
                          {"SIF", write_sif, 60},
                          {"edges", write_plain_edges, 90},
                          {"row ids", write_edges_with_ids, 90},
                          {"split names", write_names_with_delimiters, 25},
                          {"DL", write_dl, 100},
                          {"GEXF", write_gexf, 100},
                          {"DOT", write_dot, 100},
                          {"JSON", write_node_link, 100},
                          {"updates", write_updates, 100},
                          {"GraphZeppelin", write_zeppelin, 100},
                          {"two rows", write_two_rows, 0},
                          {"contacts", write_contacts, 0}}) {
    Random random(1, name);
    int read = 0;
    for (int round = 0; round < kRounds; ++round) {
      Draft draft(random);
      write(draft);
      CAPTURE(name, draft.text);
      try {
        check_same_graph(draft, read_text(draft.text));
        ++read;
      } catch (const InputError&) {
      }
      if (!draft.flags.format.empty() || draft.flags.columns || draft.flags.column_names) {
        CHECK_NOTHROW(check_same_graph(draft, read_text(draft.text, draft.flags)));
      }
    }
    CAPTURE(name);
    CHECK(100 * read >= least_percent_read * kRounds);
  }
}

}  // namespace
}  // namespace menger::testing
