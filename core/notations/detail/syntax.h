#pragma once

#include "core/notations/detail/tokens.h"

namespace cosetscope::detail {

enum class Operator : std::uint8_t {
    None,
    Or,
    And,
    Not,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    OtherTest,
    /// Magma's u = v.
    Relation,
    /// Julia's 1:n.
    Through,
    Plus,
    Minus,
    Join,
    Other,
    Times,
    Over,
    Quotient,
    Remainder,
    Power,
    Invert,
    Count,
};

/// One tree serves GAP, Magma, Python and Julia. The comments list the children.
enum class Kind : std::uint8_t {
    Empty,
    Integer,
    Decimal,
    Text,
    Name,
    List,          ///< items
    Tuple,         ///< items
    Set,           ///< items
    Record,        ///< anything that is kept but not followed, such as a dictionary's keys and values
    Range,         ///< first, last, step or Empty
    Chain,         ///< operands of one precedence; each but the first has the operator before it
    Unary,         ///< operand, which has the operator
    Reduction,     ///< list, which has the operator
    Choice,        ///< condition, value if true, value if false
    Call,          ///< function, arguments
    Keyword,       ///< value; the text is its name
    Reference,     ///< what Magma's ~ stands before
    Spread,        ///< list
    Index,         ///< owner, subscripts
    Slice,         ///< from, to, step; any may be Empty
    Sublist,       ///< owner, places
    Member,        ///< owner, and a subscript unless the text is a name
    Constructor,   ///< Tuple left of the bar, Tuple right of it; the text is its name
    Function,      ///< Tuple of parameters, body
    Comprehension, ///< a For that ends in a Yield; the text is "{" if the order is open
    Named,         ///< variable, names of its generators; the text is "[" if one name takes them all

    Block,   ///< statements
    Assign,  ///< targets, value
    Update,  ///< target, and a value that has the operator
    If,      ///< condition, block, and so on; a last block alone is the else
    For,     ///< target, list, body
    While,   ///< condition, body
    Repeat,  ///< condition, body
    Perhaps, ///< a block that may stop anywhere
    Class,   ///< variable, body
    Yield,   ///< value
    Return,  ///< values
    Break,
    Continue,
    Quit,
    Local,  ///< names
    Global, ///< names; the text is "nonlocal" for those of an outer function
    Import, ///< the name here, the name there
    Delete, ///< targets
    Prose,
    Unparsed, ///< Empty at the fault, then each Name, Reference to a name that it may assign, and jump
};

struct Node {
    Kind kind = Kind::Empty;
    Span span = {};
    std::u32string_view text = {};
    std::vector<Node> children = {};
    /// The operator that stands before it, where its parent has one.
    Operator sign = Operator::None;

    const Node &operator[](std::size_t index) const { return children[index]; }
};

/// A Block. A statement with a slip in it becomes Unparsed, so only nesting too deep throws InputError.
Node parseProgram(const SourceText &source, const std::vector<Token> &tokens, Notation notation);

} // namespace cosetscope::detail
