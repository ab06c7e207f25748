namespace EquationsOfState.Tests;

/// <summary>Peng and Robinson's mixture, as a user would write it from a textbook.</summary>
internal sealed class UserPengRobinson(Substance[] substances, double kij) : IMixtureEquationOfState
{
    private readonly double[] _b =
        [.. substances.Select(s => 0.07779607390388846 * R * s.CriticalTemperature / s.CriticalPressure)];

    public int ComponentCount => substances.Length;

    public double MinimumVolume(ReadOnlySpan<double> moleFractions) => moleFractions.ToArray().Zip(_b, (x, b) => x * b).Sum();

    public T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> moleFractions)
        where T : struct, IDual<T>
    {
        T b = 0,
            sum = 0,
            squares = 0;
        for (int i = 0; i < substances.Length; i++)
        {
            (double tc, double omega) = (substances[i].CriticalTemperature, substances[i].AcentricFactor.Value);
            T alpha = 1 + ((0.37464 + (1.54226 * omega) - (0.26992 * omega * omega)) * (1 - T.Sqrt(temperature / tc))),
                root = moleFractions[i] * alpha * R * tc * Math.Sqrt(0.4572355289213822 / substances[i].CriticalPressure);
            b += moleFractions[i] * _b[i];
            sum += root;
            squares += root * root;
        }

        T a = ((1 - kij) * sum * sum) + (kij * squares),
            shape = T.LogP1((1 + Math.Sqrt(2)) * b * density) - T.LogP1((1 - Math.Sqrt(2)) * b * density);
        return -T.LogP1(-b * density) - (a * shape / (Math.Sqrt(8) * b * R * temperature));
    }
}

/// <summary>Hides a bundled model's own derivatives, so that the solvers take them from its formula.</summary>
internal sealed class FormulaOnly(IMixtureEquationOfState model) : IMixtureEquationOfState
{
    public int ComponentCount => model.ComponentCount;

    public double GasConstant => model.GasConstant;

    public bool HasFalseBranches => model.HasFalseBranches;

    public static Mixture Of(Mixture mixture) =>
        new(new FormulaOnly(mixture.EquationOfState), mixture.Components.Select(fluid => fluid.Substance));

    public double MinimumVolume(ReadOnlySpan<double> moleFractions) => model.MinimumVolume(moleFractions);

    public T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> moleFractions)
        where T : struct, IDual<T> => model.ResidualHelmholtz(temperature, density, moleFractions);
}
