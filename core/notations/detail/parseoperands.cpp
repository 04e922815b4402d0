// The parser's operands: names, calls, brackets of all kinds, and functions.

#include "core/notations/detail/parser.h"

namespace cosetscope::detail {

Node Parser::postfix()
{
    const std::size_t begin = peek().span.begin;
    Node node = primary();
    for (Nesting nesting(*this); node.kind != Kind::Integer; nesting.deepen()) {
        if (accept(U"(")) {
            // The cycles of a permutation follow one another without nesting.
            if (node.kind == Kind::Tuple && !isLineBased(m_notation)) {
                node.kind = Kind::Record;
                do
                    arguments(node, U")");
                while (accept(U"("));
            } else {
                node = made(Kind::Call, begin, std::move(node));
                arguments(node, U")");
            }
        } else if (accept(U"[")) {
            node = made(Kind::Index, begin, std::move(node));
            while (!accept(U"]")) {
                node.children.push_back(subscript());
                if (!peek().is(U"]"))
                    expect(U",");
            }
        } else if (isGap() && accept(U"{")) {
            node = made(Kind::Sublist, begin, std::move(node));
            node.children.push_back(expression());
            expect(U"}");
        } else if (accept(U".") || accept(U"!.") || accept(U"`")) {
            node = member(std::move(node));
        } else if (isMagma() && accept(U"!")) {
            nesting.deepen();
            node = made(Kind::Call, begin, std::move(node));
            node.children.push_back(postfix());
        } else if (isMagma() && node.kind == Kind::Name && accept(U"<")) {
            node = constructor(node);
        } else if (accept(U"::")) {
            name();
        } else if (isJulia() && accept(U"...")) {
            node = made(Kind::Spread, begin, std::move(node));
        } else {
            break;
        }
        node = finished(std::move(node));
    }
    return node;
}

Node Parser::member(Node owner)
{
    const std::size_t begin = owner.span.begin;
    Node node = made(Kind::Member, begin, std::move(owner));
    if (peek().type == Type::Integer || (peek().is(U"(") && !isJulia()) ||
        (isMagma() && peek().type == Type::Name))
        node.children.push_back(primary());
    else
        node.text = name().text;
    return node;
}

Node Parser::primary()
{
    const Token &token = peek();
    switch (token.type) {
    case Type::Integer: return leaf(Kind::Integer);
    case Type::Decimal: return leaf(Kind::Decimal);
    case Type::Name: return leaf(Kind::Name);
    case Type::Text: {
        Node text = leaf(Kind::Text);
        while (isPython() && peek().type == Type::Text)
            text = leaf(Kind::Decimal); // Neither is a value that is followed.
        return text;
    }
    default: break;
    }
    if (isJulia() && token.is(U"end"))
        return leaf(Kind::Name);
    if (isJulia() && accept(U":")) {
        Node symbol = name();
        symbol.kind = Kind::Text;
        return symbol;
    }
    if (token.isAny(U"function procedure"))
        return function(take().text);
    if (token.isAny(U"( [ { [* {@") || (isMagma() && token.is(U"<")))
        return bracketed();
    throw Slip{m_at, {}};
}

Node Parser::bracketed()
{
    const Token &opener = take();
    const bool isSet = opener.isAny(U"{ {@");
    const std::u32string_view closer = opener.is(U"(")    ? U")"
                                       : opener.is(U"[")  ? U"]"
                                       : opener.is(U"{")  ? U"}"
                                       : opener.is(U"[*") ? U"*]"
                                       : opener.is(U"<")  ? U">"
                                                          : U"@}";
    Node node = made(opener.is(U"(") ? Kind::Tuple : isSet ? Kind::Set : Kind::List, opener.span.begin);
    bool hasComma = false;
    while (!accept(closer)) {
        node.children.push_back(isGap() && peek().is(U",") ? Node{Kind::Empty, peek().span} : expression());
        if (isMagma() && accept(U"|")) { // What went before is the universe of the items.
            node.children.clear();
            continue;
        }
        if (accept(U".."))
            return range(std::move(node), closer);
        if (isPython() && isSet && accept(U":")) {
            node.kind = Kind::Record;
            node.children.back() =
                made(Kind::Record, opener.span.begin, std::move(node.children.back()), expression());
        }
        if (node.children.size() == 1 && peek().is(isMagma() ? U":" : U"for")) {
            Node list = comprehension(std::move(node.children[0]), isSet);
            expect(closer);
            // A generator is worked out only when it is used, and a dictionary is no list.
            const bool isList = node.kind == Kind::List || node.kind == Kind::Set;
            return isList ? finished(std::move(list))
                          : made(Kind::Record, opener.span.begin, std::move(list));
        }
        if (!peek().is(closer) && !accept(U","))
            throw Slip{m_at, closer};
        hasComma = hasComma || m_tokens[m_at - 1].is(U",");
    }
    if (node.kind != Kind::Tuple || node.children.size() != 1 || hasComma)
        return finished(std::move(node));
    Node inside = std::move(node.children[0]);
    inside.span.begin = opener.span.begin;
    if (inside.kind == Kind::Chain && inside.text == U"^")
        inside.text = {};
    return finished(std::move(inside));
}

/// What follows the dots in [1..n], [1,3..n] and [1..n by 2].
Node Parser::range(Node list, std::u32string_view closer)
{
    if (list.children.size() > 2)
        throw Slip{m_at - 1, {}};
    accept(U",");
    Node last = expression();
    Node step = accept(U"by") ? expression() : Node{};
    if (list.children.size() == 2) {
        step = made(Kind::Chain, list.span.begin, std::move(list.children[1]), list[0]);
        step.children[1].sign = Operator::Minus;
    }
    expect(closer);
    Node node =
        made(Kind::Range, list.span.begin, std::move(list.children[0]), std::move(last), std::move(step));
    node.text = list.kind == Kind::Set ? U"{" : U"";
    return node;
}

Node Parser::comprehension(Node item, bool isUnordered)
{
    const std::size_t begin = item.span.begin;
    Nesting nesting(*this);
    std::vector<Node> clauses; // The outermost is first.
    while (peek().isAny(isMagma() ? U": , |" : isJulia() ? U"for if ," : U"for if")) {
        nesting.deepen();
        const Token &keyword = take();
        isUnordered = isUnordered || keyword.is(U",");
        if (keyword.isAny(U"if |")) {
            clauses.push_back(made(Kind::If, keyword.span.begin, chain(1)));
            continue;
        }
        Node variables = target();
        if (!isJulia() || !accept(U"="))
            expect(U"in");
        Node list = chain(1);
        clauses.insert(keyword.is(U",") ? clauses.begin() : clauses.end(),
                       made(Kind::For, keyword.span.begin, std::move(variables), std::move(list)));
    }
    Node body = made(Kind::Yield, begin, std::move(item));
    for (; !clauses.empty(); clauses.pop_back()) {
        clauses.back().children.push_back(std::move(body));
        body = std::move(clauses.back());
    }
    Node node = made(Kind::Comprehension, begin, std::move(body));
    node.text = isUnordered ? U"{" : U"";
    return node;
}

/// What follows the < in Magma's quo<…|…> and its like.
Node Parser::constructor(const Node &name)
{
    Node node = made(Kind::Constructor, name.span.begin, Node{Kind::Tuple, peek().span},
                     Node{Kind::Tuple, peek().span});
    node.text = name.text;
    std::size_t side = 0;
    while (!accept(U">")) {
        if (accept(U"|") || accept(U":")) {
            side = 1;
            continue;
        }
        node.children[side].children.push_back(argument());
        if (!peek().isAny(U"| : >") && !accept(U","))
            throw Slip{m_at, U">"};
    }
    if (node.text == U"func" && node[1].children.size() == 1)
        return lambda(std::move(node.children[0]), std::move(node.children[1].children[0]));
    return node;
}

Node Parser::argument()
{
    if (peek().type != Type::Name || !peek(1).is(assignmentSign()))
        return expression();
    Node node = leaf(Kind::Keyword);
    take();
    node.children.push_back(expression());
    return finished(std::move(node));
}

Node Parser::subscript()
{
    const std::size_t begin = peek().span.begin;
    const auto part = [&] { return peek().isAny(U": ] ,") ? Node{} : expression(); };
    Node first = isPython() ? part() : expression();
    if (!isPython() || !accept(U":"))
        return first;
    Node last = part();
    Node step = accept(U":") ? part() : Node{};
    return made(Kind::Slice, begin, std::move(first), std::move(last), std::move(step));
}

void Parser::arguments(Node &call, std::u32string_view closer)
{
    const std::u32string_view optionsSign = isJulia() ? U";" : U":";
    bool areOptions = false;
    while (!accept(closer)) {
        if (!isPython() && accept(optionsSign)) {
            areOptions = true;
            continue;
        }
        Node value = argument();
        if (peek().is(U"for"))
            value = comprehension(std::move(value), false);
        if (areOptions && value.kind != Kind::Keyword)
            value = made(Kind::Keyword, peek().span.begin, std::move(value));
        call.children.push_back(std::move(value));
        if (!peek().is(closer) && !peek().is(optionsSign) && !accept(U","))
            throw Slip{m_at, closer};
    }
}

Node Parser::parameters(std::u32string_view closer)
{
    Node list = made(Kind::Tuple, peek().span.begin);
    while (!accept(closer)) {
        const std::size_t begin = peek().span.begin;
        const bool isReference = accept(U"~");
        const bool isSpread = accept(U"*") || accept(U"^");
        Node parameter = name();
        if (accept(U"::") || (isPython() && closer != U":" && accept(U":")))
            postfix();
        if (isReference || isSpread || accept(U"...") || (isGap() && parameter.text == U"arg")) {
            parameter = made(isReference ? Kind::Reference : Kind::Spread, begin, std::move(parameter));
        } else if (accept(assignmentSign())) {
            parameter.kind = Kind::Keyword;
            parameter.children.push_back(expression());
        }
        list.children.push_back(std::move(parameter));
        if (!peek().is(closer) && !accept(U",") && !accept(isJulia() ? U";" : U":"))
            throw Slip{m_at, closer};
    }
    return list;
}

Node Parser::lambda(Node parameterList, Node value) const
{
    const std::size_t begin = std::min(parameterList.span.begin, value.span.begin);
    return made(Kind::Function, begin, std::move(parameterList), made(Kind::Return, begin, std::move(value)));
}

/// What follows the keyword, and the name if there is one.
Node Parser::function(std::u32string_view keyword)
{
    const std::size_t begin = peek().span.begin;
    expect(U"(");
    Node parameterList = parameters(U")");
    Node body = block(U"end");
    closeBlock(keyword);
    if (isJulia() && !body.children.empty() && body.children.back().kind < Kind::Block)
        body.children.back() = made(Kind::Return, begin, std::move(body.children.back()));
    return made(Kind::Function, begin, std::move(parameterList), std::move(body));
}

} // namespace cosetscope::detail
