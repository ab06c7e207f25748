namespace EquationsOfState;

/// <summary>The ideal gas of a <see cref="HelmholtzEquation"/>, by its formula.</summary>
internal sealed class HelmholtzIdealGas(IdealTerm[] terms, double reducingTemperature, double reducingDensity, double gasConstant)
{
    // At the reference pressure ln δ is ln τ plus this.
    private readonly double _logDensity = Math.Log(
        IdealGasState.ReferencePressure / (gasConstant * reducingTemperature * reducingDensity)
    );

    public IdealGasState At(double temperature)
    {
        double tau = reducingTemperature / temperature,
            logTau = Math.Log(tau);

        // Each over R or RT. They begin with the share of ln δ.
        double cp = 1,
            h = 1,
            s = -(_logDensity + logTau);
        foreach (IdealTerm term in terms)
        {
            (double cv, double u, double entropy) = ShareOf(term, tau, logTau);
            cp += term.N * cv;
            h += term.N * u;
            s += term.N * entropy;
        }

        return new(cp * gasConstant, h * temperature * gasConstant, s * gasConstant);
    }

    /// <summary>With f for the term over its coefficient: −τ²f″, τf′ and τf′ − f.</summary>
    private static (double Cv, double U, double S) ShareOf(IdealTerm term, double tau, double logTau)
    {
        switch (term.Form)
        {
            case IdealForm.Log:
                return (1, 1, 1 - logTau);
            case IdealForm.TauLog:
                return (-tau, tau * (logTau + 1), tau);
            case IdealForm.Power:
                double power = Math.Pow(tau, term.T);
                return (term.T * (1 - term.T) * power, term.T * power, (term.T - 1) * power);
            default:
                double x = term.T * tau,
                    decay = term.C * Math.Exp(-x),
                    ratio = x / (1 + decay),
                    energy = -decay * ratio;
                return (energy * ratio, energy, energy - Math.Log(1 + decay));
        }
    }
}
