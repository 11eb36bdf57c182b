// Progress callbacks: cancelling, throwing, and sharing between threads.
#include "checks.hpp"

#include <fstream>
#include <future>
#include <thread>

using namespace ellfit;

namespace {

struct Interrupt {
    std::thread::id thread;
};

bool interrupt(const std::string&, double) { throw Interrupt{std::this_thread::get_id()}; }

Sample wide_sample() { return Sample::from_rows(gaussian(300, 12)); }

}  // namespace

TEST_CASE("a callback hears stages and fractions, and changes no result") {
    int calls = 0;
    Options options = Options{}.progress([&](const std::string& stage, double fraction) {
        ++calls;
        return !stage.empty() && fraction >= 0 && fraction <= 1;
    });
    const Sample sample = wide_sample();
    const Result result = fit(sample, options);
    CHECK(calls > 0);
    CHECK(result.ellipsoid().semi_axes() == fit(sample).ellipsoid().semi_axes());

    calls = 0;
    CHECK(!result.plane(sample, 0, 1).hull().empty());
    fit(sample, options.progress(nullptr));
    CHECK(calls == 0);
}

TEST_CASE("a callback cancels") {
    const auto stop = [](const std::string&, double) { return false; };
    CHECK_REFUSED(fit(wide_sample(), Options{}.progress(stop)), cancelled, "cancel");
}

TEST_CASE("a callback's exception reaches the caller of every long job") {
    const Sample sample = wide_sample();
    const Options options = Options{}.progress(interrupt);
    const Ellipsoid ellipsoid = fit(sample).ellipsoid();
    CHECK_THROWS_AS(fit(sample, options), Interrupt);
    CHECK_THROWS_AS(Normality(sample, options), Interrupt);
    CHECK_THROWS_AS(Intervals(sample, options), Interrupt);
    CHECK_THROWS_AS(ellipsoid.distances(sample, options), Interrupt);
    CHECK_THROWS_AS(ellipsoid.contains(sample, options), Interrupt);
    CHECK_THROWS_AS(ellipsoid.coverage(sample, Scope::plane, options), Interrupt);

    std::ofstream table("long.csv");
    for (int row = 0; row < 500000; ++row) table << "1.25,2.75\n";
    table.close();
    CHECK_THROWS_AS(Sample::read("long.csv", TableOptions{}.progress(interrupt)), Interrupt);
}

TEST_CASE("a callback may use the library, and its own Error is not taken for a cancellation") {
    const auto reads = [](const std::string&, double) { return Sample::read("missing.csv").dim() > 0; };
    CHECK_REFUSED(fit(wide_sample(), Options{}.progress(reads)), io, "missing.csv");
}

TEST_CASE("threads that share options each get their own exception") {
    const Sample sample = wide_sample();
    const Options options = Options{}.progress(interrupt);
    const auto count_own = [&] {
        int own = 0;
        for (int round = 0; round < 50; ++round) {
            try {
                fit(sample, options);
            } catch (const Interrupt& caught) {
                own += caught.thread == std::this_thread::get_id();
            }
        }
        return own;
    };
    auto other = std::async(std::launch::async, count_own);
    CHECK(count_own() == 50);
    CHECK(other.get() == 50);
}
