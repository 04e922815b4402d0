// The parser's expressions, from the loosest operator down to powers.

#include "core/notations/detail/parser.h"

#include <map>

namespace cosetscope::detail {
namespace {

constexpr int testLevel = 3;
constexpr int productLevel = 6;

int levelOf(Operator sign)
{
    return sign == Operator::None       ? 0
           : sign == Operator::Or       ? 1
           : sign == Operator::And      ? 2
           : sign <= Operator::Relation ? testLevel
           : sign == Operator::Through  ? 4
           : sign <= Operator::Other    ? 5
                                        : productLevel;
}

} // namespace

Operator Parser::operatorAhead() const
{
    using enum Operator;
    static const std::map<std::u32string_view, Operator> common{
        {U"or", Or},         {U"and", And},          {U"&&", And},          {U"==", Equal},
        {U"eq", Equal},      {U"!=", Unequal},       {U"<>", Unequal},      {U"ne", Unequal},
        {U"lt", Less},       {U"<=", AtMost},        {U"le", AtMost},       {U"gt", Greater},
        {U">=", AtLeast},    {U"ge", AtLeast},       {U"in", In},           {U"notin", OtherTest},
        {U"is", OtherTest},  {U"subset", OtherTest}, {U"cmpeq", OtherTest}, {U"cmpne", OtherTest},
        {U"xor", OtherTest}, {U"+", Plus},           {U"-", Minus},         {U"cat", Join},
        {U"join", Join},     {U"diff", Other},       {U"meet", Other},      {U"<<", Other},
        {U">>", Other},      {U"@", Other},          {U"@@", Other},        {U"=>", Other},
        {U"*", Times},       {U"/", Over},           {U"//", Quotient},     {U"div", Quotient},
        {U"÷", Quotient},    {U"mod", Remainder},    {U"%", Remainder},
    };
    const Token &token = peek();
    if (token.type != Type::Sign && token.type != Type::Keyword)
        return None;
    if (const auto found = common.find(token.text); found != common.end())
        return found->second;
    if (token.is(U"="))
        return isGap() ? Equal : isMagma() ? Relation : None;
    if (isMagma())
        return token.is(U"->") ? OtherTest : None;
    if (token.is(U"<") || token.is(U">"))
        return token.is(U"<") ? Less : Greater;
    if (isJulia()) // Its || has been made into | by now, and the colon of a choice has a space before it.
        return token.is(U"|")                                               ? Or
               : token.is(U":") && !isSpace(m_source[token.span.begin - 1]) ? Through
                                                                            : None;
    if (token.is(U"not") && peek(1).is(U"in"))
        return OtherTest;
    return isPython() && token.isAny(U"| &") ? Other : None;
}

Node Parser::expression()
{
    Nesting nesting(*this);
    nesting.deepen();
    const std::size_t begin = peek().span.begin;
    if (accept(U"lambda")) {
        Node parameterList = parameters(U":");
        return lambda(std::move(parameterList), expression());
    }
    Node value = chain(1);
    if (!isMagma() && accept(U"->")) {
        Node parameterList =
            value.kind == Kind::Name ? made(Kind::Tuple, begin, std::move(value)) : std::move(value);
        return lambda(std::move(parameterList), expression());
    }
    if ((isPython() && accept(U"if")) || accept(U"select") || (isJulia() && accept(U"?"))) {
        Node second = isPython() ? chain(1) : expression();
        expect(isJulia() ? U":" : U"else");
        if (isPython())
            std::swap(value, second);
        Node otherwise = expression();
        return made(Kind::Choice, begin, std::move(value), std::move(second), std::move(otherwise));
    }
    return value;
}

/// Several with commas between them are a Tuple.
Node Parser::expressions()
{
    const auto item = [&] { return startsNamedTarget() ? target() : expression(); };
    const std::size_t begin = peek().span.begin;
    Node first = item();
    if (!peek().is(U","))
        return first;
    Node tuple = made(Kind::Tuple, begin, std::move(first));
    while (accept(U",") && !endsStatement() && !peek().is(assignmentSign()))
        tuple.children.push_back(item());
    return finished(std::move(tuple));
}

/// Operands of one precedence lie side by side, so that a long product makes no deep tree.
Node Parser::chain(int lowest)
{
    const std::size_t begin = peek().span.begin;
    Node left;
    if (lowest <= testLevel && accept(U"not")) {
        Nesting nesting(*this);
        nesting.deepen();
        left = made(Kind::Unary, begin, chain(testLevel));
        left.children[0].sign = Operator::Not;
    } else {
        left = unary();
    }
    const auto levelAhead = [&] { return peek(1).is(U":=") ? 0 : levelOf(operatorAhead()); };
    for (int level = levelAhead(); level >= lowest; level = levelAhead()) {
        Node joined = made(Kind::Chain, begin, std::move(left));
        while (levelAhead() == level) {
            const Operator sign = operatorAhead();
            const Token &token = take();
            if (token.isAny(U"is not"))
                accept(token.is(U"is") ? U"not" : U"in");
            if (isJulia() && peek().type == Type::LineEnd)
                take();
            joined.children.push_back(level == productLevel ? unary() : chain(level + 1));
            joined.children.back().sign = sign;
        }
        left = finished(std::move(joined));
        if (left[1].sign == Operator::Through) {
            left.kind = Kind::Range;
            left.children.resize(3);
            if (left[2].kind != Kind::Empty)
                std::swap(left.children[1], left.children[2]);
        }
    }
    return left;
}

Node Parser::unary()
{
    if (!peek().isAny(U"- + ~ # & ! * ^"))
        return power();
    Nesting nesting(*this);
    nesting.deepen();
    const Token &token = take();
    const bool isReduction = token.is(U"&");
    const Operator sign = isReduction      ? operatorAhead()
                          : token.is(U"-") ? Operator::Minus
                          : token.is(U"+") ? Operator::Plus
                          : token.is(U"~") ? Operator::Invert
                          : token.is(U"#") ? Operator::Count
                                           : Operator::Not;
    if (isReduction)
        take();
    const Kind kind = isReduction                   ? Kind::Reduction
                      : token.isAny(U"* ^")         ? Kind::Spread
                      : token.is(U"~") && isMagma() ? Kind::Reference
                                                    : Kind::Unary;
    if (kind == Kind::Spread && !isPython())
        throw Slip{m_at - 1, {}};
    const bool bindsTightly = isReduction || sign == Operator::Count;
    Node node = made(kind, token.span.begin, bindsTightly ? postfix() : unary());
    node.children[0].sign = sign;
    return node;
}

Node Parser::power()
{
    const std::size_t begin = peek().span.begin;
    Node base = postfix();
    Nesting nesting(*this);
    // In Julia, 2n is a product that binds more tightly than any other.
    const bool isFactor = isJulia() && base.kind == Kind::Integer && peek().span.begin == base.span.end &&
                          (peek().type == Type::Name || peek().is(U"("));
    if (!isFactor && (!peek().is(U"^") || peek(1).is(U":=")))
        return base;
    nesting.deepen();
    const Span caret = isFactor ? Span{} : take().span;
    Node exponent = unary();
    Node node = made(Kind::Chain, begin, std::move(base), std::move(exponent));
    // To Python without Sage, only ** is a power of numbers.
    const bool isExclusiveOr = m_notation == Notation::Sympy && m_source.typed(caret) == "^";
    node.children[1].sign = isFactor ? Operator::Times : Operator::Power;
    node.text = isExclusiveOr ? U"xor" : U"^";
    return node;
}

} // namespace cosetscope::detail
