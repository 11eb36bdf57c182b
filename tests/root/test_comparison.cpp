// The comparison figure, read back from its pad.
#include "pictures.hpp"

namespace {

const Names w_z{"Wp_8TeV", "Z_8TeV"};

/// The squared radius of the ellipse that holds this share of a Gaussian.
double radius_squared_of(double level) { return -2 * std::log(1 - level); }

constexpr double sigmas_at_90 = 1.6448536269514722;
const double default_level = std::erf(1 / std::sqrt(2.0));

/// A center, and the covariance as xx, xy and yy.
struct Gaussian {
    double x, y, xx, xy, yy;

    double form(double at_x, double at_y) const {
        const double u = at_x - x, v = at_y - y;
        return (yy * u * u - 2 * xy * u * v + xx * v * v) / (xx * yy - xy * xy);
    }

    void add(double u, double v) {
        xx += u * u;
        xy += u * v;
        yy += v * v;
    }

    Ellipsoid ellipse(const Names& names = {"x", "y"}) const {
        Ellipsoid made = Ellipsoid::from_covariance({x, y}, {{xx, xy}, {xy, yy}});
        made.set_names(names);
        return made;
    }
};

/// The master formula: `n_single` symmetric members, and then pairs, all at so many standard deviations.
Gaussian of_members(const Sample& set, std::size_t n_single, double sigmas) {
    const ellfit::Matrix rows = set.project(w_z).values();
    Gaussian sum{rows(0, 0), rows(0, 1), 0, 0, 0};
    for (std::size_t k = 1; k < rows.n_rows(); k += k <= n_single ? 1 : 2) {
        const auto shift = [&](std::size_t column) {
            return k <= n_single ? rows(k, column) - rows(0, column)
                                 : (rows(k, column) - rows(k + 1, column)) / 2;
        };
        sum.add(shift(0) / sigmas, shift(1) / sigmas);
    }
    return sum;
}

void check_contour(const root::DrawnContour& drawn, const Gaussian& gaussian, double radius_squared,
                   double factor = 1) {
    REQUIRE(drawn.outline->GetN() > 50);
    Numbers forms;
    for (int at = 0; at < drawn.outline->GetN(); ++at) {
        forms.push_back(
            gaussian.form(drawn.outline->GetPointX(at) / factor, drawn.outline->GetPointY(at) / factor));
    }
    CHECK(all_near(forms, Numbers(forms.size(), radius_squared)));
    CHECK(all_near({drawn.center->GetPointX(0), drawn.center->GetPointY(0)},
                   {factor * gaussian.x, factor * gaussian.y}));
}

/// No point of a fine grid on the legend is inside an ellipse, and the legend is inside the pad.
void check_legend_is_clear(const root::Figure& figure, const std::vector<Gaussian>& ellipses) {
    TVirtualPad& pad = *figure.panels[0].pad;
    pad.Update();
    const TLegend& legend = *figure.legend;
    CHECK((legend.GetX1NDC() >= 0 && legend.GetX2NDC() <= 1 && legend.GetY1NDC() >= 0 &&
           legend.GetY2NDC() <= 1));
    int n_covered = 0;
    for (int i = 0; i <= 50; ++i) {
        for (int j = 0; j <= 50; ++j) {
            const double x = legend.GetX1() + i * (legend.GetX2() - legend.GetX1()) / 50;
            const double y = legend.GetY1() + j * (legend.GetY2() - legend.GetY1()) / 50;
            if (y > pad.GetUymax()) continue;  // nothing is painted above the frame
            for (const Gaussian& ellipse : ellipses) n_covered += ellipse.form(x, y) <= 1;
        }
    }
    CHECK(n_covered == 0);
}

}  // namespace

TEST_CASE("each outline of the W-Z figure is on its ellipse, at the stated level") {
    const Sample ct10 = example_table("lhc_ct10.csv"), ct18 = example_table("lhc_ct18.csv");
    const Sample pdf4lhc = example_table("lhc_pdf4lhc21.csv");
    const auto data =
        ellfit::Measurements::from_errors({"Z_8TeV", "Wp_8TeV"}, {29100, 55900}, {150, 450}, {{550, 1060}});
    const Gaussian expected[] = {of_members(ct10, 0, sigmas_at_90),
                                 of_members(ct18, 0, sigmas_at_90),
                                 of_members(pdf4lhc, 40, 1),
                                 {55900, 29100, 450 * 450 + 1060 * 1060, 550 * 1060, 150 * 150 + 550 * 550}};
    const std::tuple<ellfit::Options, double, const char*> levels[] = {
        {{}, radius_squared_of(default_level), "Contours: 68.27% per plane"},
        {ellfit::Options{}.level(0.95), radius_squared_of(0.95), "Contours: 95% per plane"},
        {ellfit::Options{}.sigmas(1), 1, "Contours: 1 sigma = 39.35% per plane"}};
    TCanvas canvas("w_z");
    for (const auto& [options, radius_squared, line] : levels) {
        const auto figure = root::draw_comparison(
            {{ct10, "CT10"}, {ct18, "CT18"}, {pdf4lhc, "PDF4LHC21"}, {data, "data"}}, w_z,
            ellfit::Options(options).variations(), root::FigureOptions{}.factor(1e-3));
        CHECK(legend_labels(canvas) == Names{line, "CT10", "CT18", "PDF4LHC21, with variations", "data"});
        for (std::size_t at = 0; at < 4; ++at) {
            const root::DrawnContour& drawn = figure.panels[0].contours[at];
            CHECK(canvas.GetPrimitive(("contour_" + std::to_string(at)).c_str()) == drawn.outline);
            check_contour(drawn, expected[at], radius_squared, 1e-3);
            CHECK((drawn.area != nullptr) == (at == 3));
        }
        CHECK(std::string(figure.panels[0].frame->GetXaxis()->GetTitle()) == "Wp_8TeV * 0.001");
    }
}

TEST_CASE("data take the level of given ellipsoids, and levels that differ are stated") {
    const Gaussian set{1, 2, 4, 1, 3}, data{2, 1, 1, 0, 2};
    const Ellipsoid at_90 = set.ellipse().at_level(0.9);
    const auto measured = root::measured(data.ellipse({"x", "y"}), "data");
    TCanvas canvas("levels");

    auto figure = root::draw_comparison({measured, {at_90, "set"}}, {"x", "y"});
    CHECK(legend_labels(canvas) == Names{"Contours: 90% per plane", "data", "set"});
    check_contour(figure.panels[0].contours[0], data, radius_squared_of(0.9));

    figure = root::draw_comparison({{at_90, "a"}, {set.ellipse(), "b"}}, {"x", "y"});
    CHECK(legend_labels(canvas) == Names{"a (90% per plane)", "b (1 sigma = 39.35% per plane)"});
    check_contour(figure.panels[0].contours[1], set, 1);

    const Sample points = Sample::from_rows(gaussian(100, 2), {"x", "y"});
    const Ellipsoid hull = ellfit::fit(points).ellipsoid();
    figure = root::draw_comparison({{at_90, "a"}, {hull, "b"}}, {"x", "y"}, ellfit::Options{}.level(0.5));
    CHECK(legend_labels(canvas) == Names{"a (50% per plane)", "b (68.27% per plane)"});
    check_contour(figure.panels[0].contours[0], set, radius_squared_of(0.5));
    CHECK(all_near(hull.distances(graph_in(canvas, "contour_1")), Numbers(65, 1)));

    root::draw_pair(points, "x", "y", {{hull, "fit"}, {data.ellipse(), "data"}});
    CHECK(legend_labels(canvas) == Names{"fit (68.27% per plane)", "data (1 sigma = 39.35% per plane)"});
    root::draw_pair(points, "x", "y", {{hull, "fit"}});
    CHECK(painted_texts(canvas).count("Contours: 68.27% per plane") == 1);
}

TEST_CASE("a method or a predictive scaling is for the replicas, and the legend says so") {
    const Sample replicas = example_table("lhc_nnpdf23.csv").project(w_z),
                 ct10 = example_table("lhc_ct10.csv");
    const auto covariance = ellfit::Options{}.method(ellfit::Method::covariance);
    const auto hull = ellfit::Options{}.method(ellfit::Method::hull).predictive();
    const std::tuple<ellfit::Options, ellfit::Options, const char*> cases[] = {
        {{}, covariance, "NNPDF"},
        {ellfit::Options{}.predictive(), ellfit::Options(covariance).predictive(), "NNPDF, predictive"},
        {hull, hull, "NNPDF, hull, predictive"}};
    TCanvas canvas("methods");
    for (const auto& [given, meant, label] : cases) {
        const auto figure = root::draw_comparison({{replicas, "NNPDF"}, {ct10, "CT10"}}, w_z, given);
        CHECK(legend_labels(canvas) == Names{"Contours: 68.27% per plane", label, "CT10"});
        const Ellipsoid fitted = ellfit::fit(replicas, meant).ellipsoid();
        CHECK(all_near(fitted.distances(graph_in(canvas, "contour_0")), Numbers(65, 1)));
        check_contour(figure.panels[0].contours[1], of_members(ct10, 0, sigmas_at_90),
                      radius_squared_of(default_level));
    }
}

TEST_CASE("the legend covers no contour, and eight sets differ by line and by marker") {
    std::mt19937_64 engine(3);
    std::uniform_real_distribution<double> uniform(-1, 1);
    int n_inside = 0, n_above = 0;
    for (int trial = 0; trial < 48; ++trial) {
        CAPTURE(trial);
        const double apart = trial % 3 == 0 ? 0.01 : trial % 3 == 1 ? 1 : 10;
        std::vector<Gaussian> ellipses;
        std::vector<root::Compared> sets;
        for (int set = 0; set <= trial % 8; ++set) {
            ellipses.push_back(
                {apart * uniform(engine), apart * uniform(engine), 1, 0.95 * uniform(engine), 1});
            sets.push_back({ellipses.back().ellipse(), std::string(trial % 5 == 0 ? 60 : 6, 'M')});
        }
        root::FigureOptions look;
        if (trial % 7 == 0) look = look.range("x", -0.5, 0.5).range("y", -0.5, 0.5);
        TCanvas canvas("clear");
        const auto figure = root::draw_comparison(sets, {"x", "y"}, {}, look);
        check_legend_is_clear(figure, ellipses);
        ++(figure.legend->GetY1() > canvas.GetUymax() ? n_above : n_inside);
        if (trial % 7 == 0) CHECK(all_near({canvas.GetUxmin(), canvas.GetUymax()}, {-0.5, 0.5}));

        std::set<int> lines, markers;
        for (const root::DrawnContour& drawn : figure.panels[0].contours) {
            lines.insert(drawn.outline->GetLineStyle());
            markers.insert(drawn.center->GetMarkerStyle());
        }
        CHECK((lines.size() == sets.size() && markers.size() == sets.size()));
    }
    CHECK((n_inside > 10 && n_above > 10));
}

TEST_CASE("more observables give a corner on the current pad, in the current style") {
    Ellipsoid set = Ellipsoid::from_covariance({1, 2, 3}, {{4, 1, 0}, {1, 9, 2}, {0, 2, 5}});
    set.set_names({"a", "b", "c"});
    const Gaussian data{2, 4, 1, 0.5, 2};
    const Font_t usual_font = gStyle->GetTitleFont("X");
    gStyle->SetTitleFont(132, "X");
    TCanvas canvas("divided");
    canvas.Divide(2);
    TVirtualPad* right = canvas.cd(2);
    const auto figure = root::draw_comparison(
        {{set, "set"}, root::measured(data.ellipse({"b", "c"}), "data")}, {"a", "b", "c"});
    gStyle->SetTitleFont(usual_font, "X");

    CHECK(gPad == right);
    CHECK(canvas.GetPad(1)->GetListOfPrimitives()->IsEmpty());
    REQUIRE(figure.panels.size() == 3);
    check_contour(figure.panels[0].contours[0], {1, 2, 4, 1, 9}, 1);
    check_contour(figure.panels[1].contours[0], {1, 3, 4, 0, 5}, 1);
    check_contour(figure.panels[2].contours[0], {2, 3, 9, 2, 5}, 1);
    CHECK(figure.panels[1].contours[1].outline == nullptr);
    check_contour(figure.panels[2].contours[1], data, 1);
    CHECK(figure.panels[2].frame->GetXaxis()->GetTitleFont() / 10 == 13);

    figure.set_color(0, kMagenta);
    for (const root::Panel& panel : figure.panels)
        CHECK(panel.contours[0].center->GetMarkerColor() == kMagenta);
    CHECK_REFUSED(figure.set_line(2, kDashed), invalid_argument, "no contour 2");
}

TEST_CASE("a comparison's names are text, unless TLatex is asked for") {
    const Ellipsoid ellipse = Gaussian{0, 0, 1, 0, 1}.ellipse({"m<5 & pT>3", "#sigma"});
    const auto titled = root::FigureOptions{}.title("a;b^{2}");
    TCanvas canvas("texts");
    root::draw_comparison({{ellipse, "<script>"}, {ellipse, "#alpha_{s}"}}, {0, 1}, {}, titled);
    const auto plain = painted_texts(canvas);
    root::draw_comparison({{ellipse, "<script>"}, {ellipse, "#alpha_{s}"}}, {0, 1}, {}, titled.latex());
    const auto formulas = painted_texts(canvas);
    for (const char* text : {"&lt;script&gt;", "m&lt;5 &amp; pT&gt;3"}) CHECK(plain.count(text) == 1);
    for (const char* text : {"#sigma", "#alpha_{s}", "a;b^{2}"}) {
        CAPTURE(text);
        CHECK((plain.count(text) == 1 && formulas.count(text) == 0));
    }
    CHECK_REFUSED(root::draw_comparison({{ellipse, "x^{"}}, {0, 1}, {}, titled.latex()), invalid_argument,
                  "braces");
}

TEST_CASE("a comparison refuses what it cannot honour") {
    using ellfit::Options;
    const Sample ct10 = example_table("lhc_ct10.csv");
    const auto draw = [&](const Options& options, const root::FigureOptions& look = {}) {
        return root::draw_comparison({{ct10, "CT10"}}, w_z, options, look);
    };
    TCanvas canvas("refusals");
    CHECK_REFUSED(root::draw_comparison({}, w_z), invalid_argument, "nothing to compare");
    CHECK_REFUSED(root::draw_comparison({{ct10, "CT10"}}, {"Z_8TeV"}), not_applicable, "two observables");
    CHECK_REFUSED(
        root::draw_comparison({{ct10, "CT10"}, {ellfit::fit(ct10.project(0, 1)).ellipsoid(), "W only"}}, w_z),
        invalid_argument, "\"W only\": ");
    CHECK_REFUSED(draw(Options{}.variations()), invalid_options, "has variations");
    CHECK_REFUSED(draw(Options{}.predictive()), invalid_options, "only Hessian sets");
    CHECK_REFUSED(draw({}, root::FigureOptions{}.axis_title("Z", "Z")), invalid_options,
                  "no such observable");
    CHECK_REFUSED(root::FigureOptions{}.range("Z", 2, 1), invalid_options, "larger");
    CHECK_REFUSED(root::FigureOptions{}.factor(0), invalid_options, "positive");
}
