// Fails unless, in each panel of a picture, the colored ellipses lie on the dark points.
#include <TImage.h>
#include <TROOT.h>

#include <algorithm>
#include <cstdio>
#include <vector>

struct Pixel {
    int x, y;
};

/// Whether there is ink both to the left and to the right of the pixel, which for a convex curve is inside.
bool is_enclosed(Pixel pixel, const std::vector<Pixel>& curve) {
    bool left = false, right = false;
    for (const Pixel ink : curve) {
        if (std::abs(ink.y - pixel.y) <= 3) (ink.x < pixel.x ? left : right) = true;
    }
    return left && right;
}

/// The picture is a grid of `across` by `across` cells, of which `n_panels` must hold points. Each ellipse
/// must enclose between these shares of their ink.
int check_picture(const char* path, int across, int n_panels, double least, double most) {
    const std::unique_ptr<TImage> image(TImage::Open(path));
    const int width = image->GetWidth(), height = image->GetHeight();
    const UInt_t* argb = image->GetArgbArray();
    const auto has_color = [&](Pixel pixel, Color_t color) {
        const UInt_t rgb = std::strtoul(gROOT->GetColor(color)->AsHexString() + 1, nullptr, 16);
        return (argb[pixel.y * width + pixel.x] & 0xffffff) == rgb;
    };
    // The cell's frame, without its border and the ticks, and so without labels or a legend above it.
    const auto ink_in = [&](int cell, Color_t color) {
        std::vector<Pixel> ink;
        for (int y = 0.15 * height / across; y < 0.83 * height / across; ++y) {
            for (int x = 0.23 * width / across; x < 0.88 * width / across; ++x) {
                const Pixel pixel{x + cell % across * width / across, y + cell / across * height / across};
                if (has_color(pixel, color)) ink.push_back(pixel);
            }
        }
        return ink;
    };

    int good_ellipses = 0;
    for (int cell = 0; cell < across * across; ++cell) {
        const auto points = ink_in(cell, kGray + 3);
        if (points.size() < 100) continue;
        for (const Color_t color : {kRed + 1, kAzure + 2}) {
            const auto curve = ink_in(cell, color);
            const auto inside = [&](Pixel point) { return is_enclosed(point, curve); };
            const double share = double(std::count_if(points.begin(), points.end(), inside)) / points.size();
            std::printf("cell %d, color %d: %.2f of the points are inside\n", cell, color, share);
            good_ellipses += least <= share && share <= most;
        }
    }
    return good_ellipses != 2 * n_panels;
}
