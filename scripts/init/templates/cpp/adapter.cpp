// {{about}}
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <locale>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

// The namespace keeps these names apart from those of the libraries that you include.
namespace adapter {

struct Json;
using Object = std::map<std::string, Json>;
using List = std::vector<Json>;
using Vector = std::array<double, 3>;

// A JSON value. Read one as in request["shape"]["radius"].number(), which throws if there is no such number.
// Make one from a bool, a number, a string, an Object, or a std::vector or std::array of any of these.
struct Json {
  enum class Type { Null, Boolean, Number, Text, Array, Fields } type = Type::Null;
  double value = 0;
  std::string text;
  List items;                     // of a list, or the values of an object
  std::vector<std::string> keys;  // of an object

  Json() = default;
  Json(const char* string) : type(Type::Text), text(string) {}
  Json(const std::string& string) : type(Type::Text), text(string) {}
  Json(const Object& fields);
  template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
  Json(T x) : type(std::is_same_v<T, bool> ? Type::Boolean : Type::Number), value(static_cast<double>(x)) {}
  template <class T>
  Json(const std::vector<T>& list) : type(Type::Array) {
    for (const T& item : list) items.push_back(item);
  }
  template <class T, size_t N>
  Json(const std::array<T, N>& list) : Json(std::vector<T>(list.begin(), list.end())) {}

  bool has(const std::string& key) const;
  const Json& operator[](const std::string& key) const;
  const Json& operator[](size_t index) const { return items.at(index); }
  bool boolean() const;
  double number() const;  // also rounds an integer or a fraction in a string, whose digits stay in `text`
  Vector vector() const { return {(*this)[0].number(), (*this)[1].number(), (*this)[2].number()}; }
  int sign() const { return text == "0" ? 0 : text.at(0) == '-' ? -1 : 1; }  // of an integer in a string
};

inline double dot(Vector u, Vector v) { return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]; }
inline double length(Vector v) { return std::hypot(v[0], v[1], v[2]); }
inline Vector minus(Vector u, Vector v) { return {u[0] - v[0], u[1] - v[1], u[2] - v[2]}; }
inline Vector scaled(Vector v, double factor) { return {v[0] * factor, v[1] * factor, v[2] * factor}; }

// {{code}}

// The rest of this file reads and writes JSON and speaks the protocol. It needs no change.

Json::Json(const Object& fields) : type(Type::Fields) {
  for (const auto& [key, item] : fields) {
    keys.push_back(key);
    items.push_back(item);
  }
}

bool Json::has(const std::string& key) const { return std::find(keys.begin(), keys.end(), key) != keys.end(); }

const Json& Json::operator[](const std::string& key) const {
  if (!has(key)) throw std::runtime_error("there is no field " + key);
  return items[std::find(keys.begin(), keys.end(), key) - keys.begin()];
}

bool Json::boolean() const {
  if (type != Type::Boolean) throw std::runtime_error("expected true or false");
  return value != 0;
}

// The nearest double, whatever the locale.
static double readNumber(const std::string& digits) {
  std::istringstream in(digits);
  in.imbue(std::locale::classic());
  double x = 0;
  in >> x;
  // Some libraries also report a failure for a subnormal number, which they read rightly.
  if (!in.eof() || (in.fail() && std::fpclassify(x) != FP_SUBNORMAL))
    throw std::runtime_error("not a number that a double can hold: " + digits.substr(0, 40));
  return x;
}

double Json::number() const {
  if (type == Type::Number) return value;
  if (type != Type::Text) throw std::runtime_error("expected a number");
  const size_t slash = text.find('/');
  if (slash == std::string::npos) return readNumber(text);
  return readNumber(text.substr(0, slash)) / readNumber(text.substr(slash + 1));
}

// Reads the JSON value on one line.
class Reader {
 public:
  explicit Reader(const std::string& source) : line(source) {}

  Json value() {
    if (take("\"")) return restOfString();
    if (take("true")) return true;
    if (take("false")) return false;
    if (take("null")) return {};
    if (take("[")) return restOfCollection(Json::Type::Array, "]");
    if (take("{")) return restOfCollection(Json::Type::Fields, "}");
    const size_t start = at;
    at = std::min(line.find_first_not_of("+-.0123456789eE", at), line.size());
    return readNumber(line.substr(start, at - start));
  }

 private:
  const std::string& line;
  size_t at = 0;

  // Passes any white space, and then the token if it is next.
  bool take(const std::string& token) {
    at = std::min(line.find_first_not_of(" \t\r", at), line.size());
    if (line.compare(at, token.size(), token) != 0) return false;
    at += token.size();
    return true;
  }

  void expect(const std::string& token) {
    if (!take(token)) throw std::runtime_error("expected " + token + " at column " + std::to_string(at + 1));
  }

  // Escapes are passed over but not decoded, since no string that the protocol defines has any.
  std::string restOfString() {
    const size_t start = at;
    while (line.at(at) != '"') at += line[at] == '\\' ? 2 : 1;
    return line.substr(start, at++ - start);
  }

  Json restOfCollection(Json::Type type, const std::string& closing) {
    Json collection;
    collection.type = type;
    while (!take(closing)) {
      if (!collection.items.empty()) expect(",");
      if (type == Json::Type::Fields) {
        expect("\"");
        collection.keys.push_back(restOfString());
        expect(":");
      }
      collection.items.push_back(value());
    }
    return collection;
  }
};

static void writeString(std::ostream& out, const std::string& text) {
  const char* const hex = "0123456789abcdef";
  out << '"';
  for (const unsigned char c : text) {
    if (c < 0x20 || c == '"' || c == '\\') out << "\\u00" << hex[c / 16] << hex[c % 16];
    else out << c;
  }
  out << '"';
}

static void writeValue(std::ostream& out, const Json& json) {
  switch (json.type) {
    case Json::Type::Null:
      out << "null";
      return;
    case Json::Type::Boolean:
      out << (json.boolean() ? "true" : "false");
      return;
    case Json::Type::Number:
      if (!std::isfinite(json.value)) throw std::runtime_error("the reply holds a NaN or an infinity");
      out << json.value;
      return;
    case Json::Type::Text:
      writeString(out, json.text);
      return;
    case Json::Type::Array:
    case Json::Type::Fields:
      const bool isObject = json.type == Json::Type::Fields;
      out << (isObject ? '{' : '[');
      for (size_t i = 0; i < json.items.size(); i++) {
        if (i > 0) out << ',';
        if (isObject) {
          writeString(out, json.keys[i]);
          out << ':';
        }
        writeValue(out, json.items[i]);
      }
      out << (isObject ? '}' : ']');
  }
}

static std::string lineOf(Object fields, const std::string& addedKey, const Json& addedValue) {
  fields[addedKey] = addedValue;
  std::ostringstream out;
  out.imbue(std::locale::classic());
  out.precision(17);  // enough digits for every double to be read back exactly
  writeValue(out, fields);
  return out.str();
}

// The reply as JSON. An exception, a NaN or an infinity becomes an error, and the run goes on.
static std::string replyLine(const Json& request) {
  if (!request.has("seq")) return lineOf(GREETING, "protocol", 1);
  std::string message = "an exception that is no std::exception";
  try {
    return lineOf(answer(request), "seq", request["seq"]);
  } catch (const std::exception& error) {
    message = error.what();
  } catch (...) {
  }
  std::cerr << message << '\n';
  return lineOf({{"error", message}}, "seq", request["seq"]);
}

}  // namespace adapter

int main() {
  // Standard output is for replies alone, so whatever your code prints is sent to standard error.
  std::FILE* const replies = fdopen(dup(1), "w");
  dup2(2, 1);
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  for (std::string line; std::getline(std::cin, line);) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    std::fprintf(replies, "%s\n", adapter::replyLine(adapter::Reader(line).value()).c_str());
    std::fflush(replies);
  }
}
