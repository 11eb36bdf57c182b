// Leading-order total cross sections in pb for proton collisions at 8 TeV, in the narrow-width
// approximation, without branching ratios, and with both scales at the boson's mass.
#pragma once

#include <LHAPDF/LHAPDF.h>

#include <cmath>
#include <vector>

namespace leading_order {

// Energies and masses in GeV.
constexpr double collision_energy = 8000;
constexpr double w_mass = 80.379, z_mass = 91.1876, higgs_mass = 125, top_mass = 172.5;
constexpr double fermi_constant = 1.1663787e-5;
constexpr double pb_per_inverse_gev2 = 3.893793721e8;
constexpr double pi = 3.14159265358979323846;

enum Parton { down = 1, up = 2, strange = 3, charm = 4, bottom = 5, gluon = 21 };

/// The integral over rapidity of x1 f_a(x1) x2 f_b(x2), where x1 x2 s is the squared mass. The integrand
/// vanishes smoothly at both ends, so the midpoint rule converges fast.
inline double luminosity(const LHAPDF::PDF& pdf, int a, int b, double mass) {
    constexpr int n_steps = 128;
    const double central_x = mass / collision_energy;
    const double step = -2 * std::log(central_x) / n_steps;
    double sum = 0;
    for (int index = 0; index < n_steps; ++index) {
        const double boost = std::exp((index + 0.5 - n_steps / 2) * step);
        sum += pdf.xfxQ(a, central_x * boost, mass) * pdf.xfxQ(b, central_x / boost, mass);
    }
    return sum * step;
}

/// Either proton may give the quark, hence the factor 2.
inline double annihilation(const LHAPDF::PDF& pdf, int a, int b, double mass, double coupling_squared) {
    return 2 * pi / 3 * std::sqrt(2.0) * fermi_constant * coupling_squared * luminosity(pdf, a, b, mass) *
           pb_per_inverse_gev2;
}

inline double w_boson(const LHAPDF::PDF& pdf, int charge) {
    constexpr struct {
        int up_type, down_type;
        double ckm;
    } channels[] = {{up, down, 0.97435},    {up, strange, 0.22500},    {up, bottom, 0.00369},
                    {charm, down, 0.22486}, {charm, strange, 0.97349}, {charm, bottom, 0.04182}};
    double sum = 0;
    for (const auto& [up_type, down_type, ckm] : channels) {
        sum += annihilation(pdf, charge * up_type, -charge * down_type, w_mass, ckm * ckm);
    }
    return sum;
}

inline double z_boson(const LHAPDF::PDF& pdf) {
    constexpr double sin2_theta_w = 1 - (w_mass * w_mass) / (z_mass * z_mass);
    double sum = 0;
    for (const int quark : {down, up, strange, charm, bottom}) {
        const bool up_type = quark == up || quark == charm;
        const double axial = up_type ? 0.5 : -0.5;
        const double vector = axial - 2 * (up_type ? 2.0 / 3 : -1.0 / 3) * sin2_theta_w;
        sum += annihilation(pdf, quark, -quark, z_mass, vector * vector + axial * axial);
    }
    return sum;
}

/// Gluon fusion through the exact top loop, whose form factor is 1 for an infinitely heavy top.
inline double higgs_boson(const LHAPDF::PDF& pdf) {
    const double tau = std::pow(2 * top_mass / higgs_mass, 2);
    const double loop = 1.5 * tau * (1 + (1 - tau) * std::pow(std::asin(1 / std::sqrt(tau)), 2));
    return fermi_constant * std::pow(pdf.alphasQ(higgs_mass) * loop, 2) / (288 * std::sqrt(2.0) * pi) *
           luminosity(pdf, gluon, gluon, higgs_mass) * pb_per_inverse_gev2;
}

/// W+, W-, their sum, Z and H.
inline std::vector<double> cross_sections(const LHAPDF::PDF& pdf) {
    const double w_plus = w_boson(pdf, +1), w_minus = w_boson(pdf, -1);
    return {w_plus, w_minus, w_plus + w_minus, z_boson(pdf), higgs_boson(pdf)};
}

}  // namespace leading_order
