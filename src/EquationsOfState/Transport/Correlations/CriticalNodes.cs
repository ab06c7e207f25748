namespace EquationsOfState;

/// <summary>A fluid's whole viscosity, in Pa s, by which the enhancement of its conductivity is divided.</summary>
internal delegate double WholeViscosity(ref CorrelationPoint point);

/// <summary>The critical enhancements that have formulas of their own.</summary>
internal static class CriticalNodes
{
    /// <summary>Olchowy and Sengers' term of the conductivity, with its universal factor R_D.</summary>
    public sealed class Conductivity(Crossover crossover, double factor, WholeViscosity viscosity) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point)
        {
            double product = crossover.TimesViscosity(point.State, point.StiffnessAt(crossover.ReferenceTemperature));
            return product == 0 ? 0 : factor * product / viscosity(ref point);
        }
    }

    /// <summary>The factor of the viscosity of water and heavy water, as the IAPWS releases give it.</summary>
    /// <param name="crossover">With q_D.</param>
    /// <param name="secondCutoff">q_C, in 1/m.</param>
    /// <param name="seriesLimit">The ξ, in m, up to which a series stands for the closed form.</param>
    public sealed class Viscosity(Crossover crossover, double secondCutoff, double seriesLimit) : CorrelationNode
    {
        private const double CriticalExponent = 0.068;

        public override double At(double x, double y, ref CorrelationPoint point)
        {
            double xi = crossover.CorrelationLength(point.State, point.StiffnessAt(crossover.ReferenceTemperature));
            if (xi == 0)
            {
                return 1;
            }

            double c = secondCutoff * xi,
                z = crossover.Cutoff * xi;
            return Math.Exp(CriticalExponent * (xi <= seriesLimit ? Series(c, z) : ClosedForm(c, z)));
        }

        private static double Series(double c, double z) =>
            0.2 * c * CorrelationTerm.WholePower(z, 5) * (1 - c + (c * c) - (765.0 / 504 * z * z));

        private static double ClosedForm(double c, double z)
        {
            double psi = Math.Atan(z),
                cosine = 1 / Math.Sqrt(1 + (z * z)),
                sine = z * cosine;
            double w = Math.Sqrt(Math.Abs(c - 1) / (c + 1)) * sine / (1 + cosine),
                l = 2 * (c > 1 ? Math.Atanh(w) : Math.Atan(w)),
                distance = Math.Abs((c * c) - 1);
            double harmonics = sine * (((3 - (4 * sine * sine)) / 12) - (cosine / (2 * c)) + (1 / (c * c)) - 1.25);
            return harmonics - ((((1 - (1.5 * c * c)) * psi) - (distance * Math.Sqrt(distance) * l)) / (c * c * c));
        }
    }

    /// <summary>Hands and Arp's term of helium's conductivity, rearranged to be finite on the critical isochore.</summary>
    public sealed class Helium(WholeViscosity viscosity) : CorrelationNode
    {
        private const double Beta = 0.3554,
            Gamma = 1.1743,
            CriticalDensity = 69.158;

        public override double At(double x, double y, ref CorrelationPoint point)
        {
            double temperature = point.State.Temperature;
            if (temperature is <= 3.5 or >= 12)
            {
                return 0;
            }

            double density = 0.004002602 * point.Density,
                a = Math.Abs(1 - (temperature / 5.18992)),
                b = Math.Abs(1 - (density / CriticalDensity));
            double w = Square(a / 0.2) + Square(b / 0.25),
                compressibility = 1 / point.BulkModulus;
            if (w < 1)
            {
                compressibility = (w * compressibility) + ((1 - w) * Square(CriticalDensity / density) / ScaledStiffness(a, b));
            }

            double damping = Math.Exp((-18.66 * a * a) - (4.25 * Square(b * b))),
                fluctuation = Math.Sqrt(compressibility) * Square(point.ThermalPressure) / density;
            return 1.2924514e-16 * fluctuation * damping / viscosity(ref point);
        }

        private static double Square(double x) => x * x;

        /// <summary>The scaled equation's ρ ∂p/∂ρ, in Pa, at distances a and b from Tc and the critical density.</summary>
        private static double ScaledStiffness(double a, double b)
        {
            double u = Math.Pow(b, 1 / Beta) + (a / 0.392),
                v = 0.27156 * Math.Pow(u, 2 * Beta),
                sum = (b * b) + v;
            double slope = (4.304 * u) - (a * (1 + ((Gamma - 1) * v / sum)) / (0.392 * Beta));
            return 227460 * 2.8461 * Math.Pow(sum, (Gamma - 1) / (2 * Beta)) * slope;
        }
    }
}
