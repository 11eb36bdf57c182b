// What ROOT is given to draw, and what it then paints.
#include "pictures.hpp"

#include <TImage.h>
#include <TMemFile.h>

namespace {

/// Paints the ellipse in red, and returns each red pixel's offset from the center in half-widths.
Table painted_pixels(const Ellipsoid& ellipse, const char* path) {
    TCanvas canvas("pixels", "", 600, 600);
    const auto center = ellipse.center(), widths = ellipse.half_widths();
    canvas.DrawFrame(center[0] - 1.2 * widths[0], center[1] - 1.2 * widths[1], center[0] + 1.2 * widths[0],
                     center[1] + 1.2 * widths[1]);
    TEllipse* drawn = root::to_ellipse(ellipse);
    drawn->SetLineColor(kRed);
    drawn->Draw();
    canvas.SaveAs(path);

    const std::unique_ptr<TImage> image(TImage::Open(path));
    const UInt_t* pixels = image->GetArgbArray();
    Table red;
    for (UInt_t at = 0; at < image->GetWidth() * image->GetHeight(); ++at) {
        if ((pixels[at] & 0xffffff) != 0xff0000) continue;
        red.push_back({(canvas.AbsPixeltoX(int(at % image->GetWidth())) - center[0]) / widths[0],
                       (canvas.AbsPixeltoY(int(at / image->GetWidth())) - center[1]) / widths[1]});
    }
    return red;
}

}  // namespace

TEST_CASE("a TEllipse is painted on its contour when the axes differ in scale by 1e4") {
    for (const auto& [x, y, rho] : {std::array{1e4, 1.0, 0.8}, {1e4, 1.0, -0.8}, {1.0, 1e4, 0.8}}) {
        const double xy = rho * x * y;
        const auto ellipse = Ellipsoid::from_shape({5 * x, 7 * y}, {{x * x, xy}, {xy, y * y}});
        const Table red = painted_pixels(ellipse, "scales.png");
        REQUIRE(red.size() > 800);
        double worst = 0;
        for (const Numbers& pixel : red) {
            const double u = pixel[0], v = pixel[1];
            const double distance = std::sqrt((u * u - 2 * rho * u * v + v * v) / (1 - rho * rho));
            worst = std::max(worst, std::abs(distance - 1));
        }
        CHECK(worst < 0.035);  // two pixels across the narrow direction
    }
}

TEST_CASE("a flat TEllipse is a segment, not a circle") {
    const Table red = painted_pixels(Ellipsoid::from_shape({0, 0}, {{4, 2}, {2, 1}}), "flat.png");
    REQUIRE(red.size() > 300);
    double worst = 0;
    for (const Numbers& pixel : red) worst = std::max(worst, std::abs(pixel[0] - pixel[1]));
    CHECK(worst < 0.02);
}

TEST_CASE("matrices and the correlation histogram") {
    const Ellipsoid ellipsoid = ellfit::fit(example_table("lhc_nnpdf23.csv")).ellipsoid();
    const TMatrixDSym shape = root::to_symmetric_matrix(ellipsoid.shape());
    CHECK(shape(3, 1) == ellipsoid.shape()(3, 1));
    CHECK(root::to_symmetric_matrix(ellipsoid.quadratic_form()).GetNrows() == 10);
    CHECK(root::to_symmetric_matrix(ellipsoid.correlation())(2, 2) == 1);
    CHECK_REFUSED(root::to_symmetric_matrix(ellipsoid.axes()), invalid_data, "not symmetric");

    TMemFile file("open.root", "RECREATE");
    const std::unique_ptr<TH2D> histogram(root::to_correlation_histogram(ellipsoid));
    CHECK((histogram->GetDirectory() == nullptr && gDirectory == &file));
    CHECK(histogram->GetBinContent(1, 4) == ellipsoid.correlation("Wp_8TeV", "ggH_8TeV"));
    CHECK(std::string(histogram->GetYaxis()->GetBinLabel(4)) == "ggH_8TeV");
    CHECK_THROWS_AS(root::to_graph(ellipsoid), ellfit::Error);
    CHECK_THROWS_AS(root::to_ellipse(ellipsoid), ellfit::Error);
}

TEST_CASE("what is drawn outlives the ellipsoid, and goes with its pad") {
    struct Witness : TObject {
        bool& deleted;
        explicit Witness(bool& flag) : deleted(flag) {}
        ~Witness() override { deleted = true; }
    };
    bool deleted = false;
    TCanvas canvas("owner");
    root::to_graph(Ellipsoid::from_shape({0, 0}, {{4, 0}, {0, 1}}))->Draw("AL");
    auto* graph = static_cast<TGraph*>(canvas.GetListOfPrimitives()->Last());
    CHECK(all_near(ellfit::fit_ellipse(root::from_graph(*graph)).semi_axes(), {2, 1}));
    graph->GetListOfFunctions()->Add(new Witness(deleted));
    canvas.Clear();
    CHECK(deleted);
}

TEST_CASE("a corner plot has the points and both ellipses in every panel") {
    const Sample sample = example_table("lhc_nnpdf23.csv").project({"Wp_8TeV", "Z_8TeV", "ggH_8TeV"});
    const std::unique_ptr<TCanvas> canvas(root::draw_corner(sample, ellfit::Options{}.level(0.9)));
    CHECK(legend_labels(*canvas->GetPad(2)) == Names{"hull, 90% per plane", "covariance, 90% per plane"});
    for (const auto& [pad, x, y] : {std::array{1, 0, 1}, {3, 0, 2}, {4, 1, 2}}) {
        TVirtualPad& panel = *canvas->GetPad(pad);
        const Numbers rows = sample.project(x, y).values().values();
        CHECK(graph_in(panel, "points").values().values() == Numbers(rows.begin() + 2, rows.end()));
        for (const auto& [name, method] : {std::pair{"contour_0", ellfit::Method::hull},
                                           std::pair{"contour_1", ellfit::Method::covariance}}) {
            const auto result = ellfit::fit(sample, ellfit::Options{}.level(0.9).method(method));
            const Ellipsoid shadow = result.ellipsoid().project(x, y);
            CHECK(all_near(shadow.distances(graph_in(panel, name)), Numbers(201, 1)));
        }
    }

    const Sample hessian = example_table("lhc_ct10.csv").project(0, 3);
    const std::unique_ptr<TCanvas> second(root::draw_corner(hessian, ellfit::Options{}.sigmas(2)));
    CHECK(legend_labels(*second->GetPad(1)) == Names{"covariance, 2 sigma"});
    const auto n_canvases = [] { return gROOT->GetListOfCanvases()->GetSize(); };
    CHECK(n_canvases() == 2);
    CHECK_REFUSED(root::draw_corner(sample.project({0})), not_applicable, "two columns");
    CHECK_REFUSED(root::draw_corner(sample, {{ellfit::fit(hessian).ellipsoid(), "other"}}), invalid_argument,
                  "Z_8TeV");
    CHECK(n_canvases() == 2);
}

TEST_CASE("a predictive corner plot has a predictive covariance ellipse too") {
    const Sample sample = example_table("lhc_nnpdf23.csv").project(0, 3);
    const auto options = ellfit::Options{}.predictive().level(0.9);
    const std::unique_ptr<TCanvas> canvas(root::draw_corner(sample, options));
    TVirtualPad& panel = *canvas->GetPad(1);
    CHECK(legend_labels(panel) ==
          Names{"hull, predictive, 90% per plane", "covariance, predictive, 90% per plane"});
    const auto companion = ellfit::fit(sample, ellfit::Options(options).method(ellfit::Method::covariance));
    CHECK(all_near(companion.ellipsoid().distances(graph_in(panel, "contour_1")), Numbers(201, 1)));
    CHECK(panel.GetPrimitive("displacements") == nullptr);
}

TEST_CASE("Hessian members are drawn as displacements from member 0") {
    Sample members = Sample::from_rows({{1, 2}, {4, 2}, {1, 3}, {2, 4}, {0, 0}});
    members.set_members("symmhessian+as");
    const std::unique_ptr<TCanvas> canvas(root::draw_corner(members, ellfit::Options{}.variations()));
    TVirtualPad& panel = *canvas->GetPad(1);
    CHECK(graph_in(panel, "displacements").values().values() == Numbers{1, 2, 4, 2, 1, 2, 1, 3, 1, 2});
    CHECK(legend_labels(panel) == Names{"covariance, with variations, 68.27% per plane"});
}

TEST_CASE("one point can be drawn, also on a logarithmic axis that its ellipse leaves") {
    TCanvas canvas("one");
    canvas.SetLogx();
    root::draw_pair(Sample::from_rows({{1, 2}}), 0, 1,
                    {{Ellipsoid::from_shape({1, 1}, {{4, 0}, {0, 1}}), "e"}});
    CHECK(graph_in(canvas, "points").values().values() == Numbers{1, 2});
}

TEST_CASE("a correlation map's names are large enough to read, and fit their margin") {
    const Ellipsoid ellipsoid = ellfit::fit(example_table("lhc_ct10.csv")).ellipsoid();
    const auto check_names = [](TCanvas& canvas, const TH2D& map, const char* longest) {
        TText name(0, 0, longest);
        name.SetTextFont(map.GetYaxis()->GetLabelFont());
        name.SetTextSize(map.GetYaxis()->GetLabelSize() * 2 / 3);  // as ROOT paints bin labels
        UInt_t width = 0, height = 0;
        name.GetTextExtent(width, height, longest);
        CHECK(width < canvas.GetLeftMargin() * canvas.GetWw());
        CHECK(name.GetTextSize() * canvas.GetWh() > 11);
    };
    TCanvas canvas("map");
    TH2D* map = root::to_correlation_histogram(ellipsoid);
    map->Draw("COLZ");
    check_names(canvas, *map, "ttbar_13TeV");

    const char* long_name = "120 <= leading jet pT < 250";
    const int usual_color = gStyle->GetColorPalette(0);
    map = root::draw_correlation(ellipsoid, root::FigureOptions{}.axis_title("Z_8TeV", long_name));
    check_names(canvas, *map, long_name);
    const auto texts = painted_texts(canvas);
    CHECK(texts.count(TString::Format("%.2f", ellipsoid.correlation(0, 4)).Data()) == 1);
    CHECK(gStyle->GetColorPalette(0) == usual_color);
}

TEST_CASE("a corner plot shows its fit's warnings, and prints them") {
    const Sample few = Sample::from_rows(gaussian(12, 2));
    const auto options = ellfit::Options{}.level(0.95);
    const auto warnings = ellfit::fit(few, options).warnings();
    REQUIRE(!warnings.empty());

    std::stringbuf printed;
    std::streambuf* usual = std::cerr.rdbuf(&printed);
    const std::unique_ptr<TCanvas> canvas(root::draw_corner(few, options));
    std::cerr.rdbuf(usual);
    std::string written;
    for (const TObject* drawn : *canvas->GetListOfPrimitives()) {
        const auto* line = dynamic_cast<const TText*>(drawn);
        if (line == nullptr) continue;
        CHECK(line->GetY() < canvas->GetPad(1)->GetYlowNDC());
        written += std::string(" ") + TString(TString(line->GetTitle()).Strip(TString::kLeading)).Data();
    }
    for (const auto& warning : warnings) {
        CHECK(printed.str().find(warning.message) != std::string::npos);
        CHECK(written.find(warning.message) != std::string::npos);
    }
}

TEST_CASE("names are painted as text") {
    const Names names{"a;b", "#alpha_{s}", "W^{+}", "t\\bar t", "x^{"};
    const Names painted{"a;b", "#alpha_{s}", "W^{+}", "t\\bar t", "x^ {"};
    Table rows = gaussian(60, 5);
    for (Numbers& row : rows) row[2] = 3;
    const Sample sample = Sample::from_rows(rows, names);
    const Ellipsoid ellipsoid = ellfit::fit(sample).ellipsoid();

    const std::unique_ptr<TCanvas> corner(root::draw_corner(sample, {{ellipsoid, "#sigma_{fit}"}}));
    corner->SaveAs("names_corner.png");
    const auto in_corner = painted_texts(*corner);
    CHECK(in_corner.count("#sigma_{fit}") == 1);

    TCanvas canvas("names");
    root::to_correlation_histogram(ellipsoid)->Draw("COLZ");
    canvas.SaveAs("names_correlation.png");
    const auto in_correlation = painted_texts(canvas);
    for (const std::string& name : painted) {
        CAPTURE(name);
        CHECK(in_corner.count(name) == 1);
        CHECK(in_correlation.count(name) == 1);
    }

    root::to_graph(ellipsoid.project(0, 1))->Draw("AL");
    CHECK(painted_texts(canvas).count("#alpha_{s}") == 1);
}
