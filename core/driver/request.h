#pragma once

#include "core/history/derivation.h"
#include "core/history/timeline.h"

#include <any>
#include <map>
#include <memory>
#include <typeindex>

// The parts of a frame that cost enough to be made only while a view asks for them.
namespace cosetscope::driver {

struct Frame;

/// What a request can read when it is answered, on the worker's thread.
struct RequestContext {
    const Timeline &timeline;
    /// The frame that will carry the answer. All else in it is filled in.
    const Frame &frame;
    /// The reasons for the run's entries, if some request needs them and they have been found.
    const Derivation *derivation = nullptr;
    /// Whether the reasons up to this step do not fit in the memory limit.
    bool isDerivationTooLarge = false;
    /// The request may keep anything here from one frame to the next. It is emptied when a run is loaded.
    std::any &memory;

    const Enumerator &run() const { return timeline.enumerator(); }
};

/// A request is a small value that says what a view wants, and knows how to work it out. It may also have
/// `bool needsDerivation(const Timeline &) const`.
template <class Type>
concept Request = std::equality_comparable<Type> && std::default_initializable<typename Type::Answer> &&
    requires(const Type &request, const RequestContext &context)
{
    requires std::convertible_to<decltype(request.answer(context)), typename Type::Answer>;
};

/// The answers in a frame, by the type of their requests. Copies share them.
class Answers {
public:
    /// Gives a default Answer if the request was not made.
    template <Request Type>
    const typename Type::Answer &to() const
    {
        static const typename Type::Answer none{};
        const auto found = m_answers.find(typeid(Type));
        return found == m_answers.end() ? none
                                        : *static_cast<const typename Type::Answer *>(found->second.get());
    }
    /// For a frame that the worker did not make.
    template <Request Type>
    void set(typename Type::Answer answer)
    {
        m_answers[typeid(Type)] = std::make_shared<const typename Type::Answer>(std::move(answer));
    }

private:
    friend class Requests;

    std::map<std::type_index, std::shared_ptr<const void>> m_answers;
};

/// Holds at most one request of each type.
class Requests {
public:
    using Memory = std::map<std::type_index, std::any>;

    /// Makes a request, or withdraws it. Returns whether that changed anything.
    template <Request Type>
    bool set(const std::optional<Type> &request)
    {
        if (!request)
            return m_requests.erase(typeid(Type)) > 0;
        std::shared_ptr<const Erased> &slot = m_requests[typeid(Type)];
        if (slot != nullptr && static_cast<const Typed<Type> &>(*slot).request == *request)
            return false;
        slot = std::make_shared<const Typed<Type>>(*request);
        return true;
    }

    bool needDerivation(const Timeline &timeline) const;
    Answers answer(const Timeline &timeline, const Frame &frame, const Derivation *derivation,
                   bool isDerivationTooLarge, Memory &memory) const;

private:
    struct Erased {
        virtual ~Erased() = default;
        virtual bool needsDerivation(const Timeline &timeline) const = 0;
        virtual std::shared_ptr<const void> answer(const RequestContext &context) const = 0;
    };

    template <class Type>
    struct Typed final : Erased {
        Type request;

        explicit Typed(Type made) : request(std::move(made)) {}
        bool needsDerivation(const Timeline &timeline) const override
        {
            if constexpr (requires { request.needsDerivation(timeline); })
                return request.needsDerivation(timeline);
            return false;
        }
        std::shared_ptr<const void> answer(const RequestContext &context) const override
        {
            return std::make_shared<const typename Type::Answer>(request.answer(context));
        }
    };

    std::map<std::type_index, std::shared_ptr<const Erased>> m_requests;
};

} // namespace cosetscope::driver
