using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// One term of a <see cref="HelmholtzEquation"/>'s residual part, in δ = ρ/ρᵣ and τ = Tᵣ/T and the papers' own symbols.
/// </summary>
public sealed class ResidualTerm
{
    private ResidualTerm(SmoothTerm term) => Smooth = term;

    private ResidualTerm(CriticalTerm term) => Critical = term;

    internal SmoothTerm? Smooth { get; }

    internal CriticalTerm? Critical { get; }

    /// <summary>n δᵈ τᵗ.</summary>
    public static ResidualTerm Power(double n, double d, double t) => new(Plain(n, d, t));

    /// <summary>n δᵈ τᵗ exp(−g δˡ).</summary>
    public static ResidualTerm Exponential(double n, double d, double t, double l, double g = 1) =>
        DoubleExponential(n, d, t, l, g, 0, 0);

    /// <summary>n δᵈ τᵗ exp(−g δˡ − w τᵐ), as for R125 and methanol.</summary>
    public static ResidualTerm DoubleExponential(double n, double d, double t, double l, double g, double m, double w) =>
        new(
            Plain(n, d, t) with
            {
                L = NotNegative(l),
                G = Check.Finite(g, ""),
                M = Check.Finite(m, ""),
                W = Check.Finite(w, ""),
            }
        );

    /// <summary>n δᵈ τᵗ exp(−η(δ − ε)² − β(τ − γ)²).</summary>
    public static ResidualTerm Gaussian(double n, double d, double t, double eta, double epsilon, double beta, double gamma) =>
        new(Bell(Plain(n, d, t), eta, epsilon, beta, gamma));

    /// <summary>n δᵈ τᵗ exp(−η(δ − ε)² + 1/(b + β(τ − γ)²)), as for ammonia. b must be positive.</summary>
    public static ResidualTerm Associating(
        double n,
        double d,
        double t,
        double eta,
        double epsilon,
        double beta,
        double gamma,
        double b
    ) => new(Bell(Plain(n, d, t), eta, epsilon, beta, gamma) with { B = Check.Positive(b, "") });

    /// <summary>n δᵈ τᵗ exp(−η(δ − ε)² − κ(δ − λ)), as in GERG-2008's departure functions.</summary>
    public static ResidualTerm Departure(double n, double d, double t, double eta, double epsilon, double kappa, double lambda) =>
        new(Bell(Plain(n, d, t), eta, epsilon, 0, 0) with { Kappa = Check.Finite(kappa, ""), Lambda = Check.Finite(lambda, "") });

    /// <summary>
    /// n Δᵇ δ exp(−C(δ − 1)² − D(τ − 1)²) with Δ = [1 − τ + A|δ − 1|^(1/β)]² + B|δ − 1|²ᵃ, as for water and carbon dioxide.
    /// </summary>
    public static ResidualTerm NonAnalytic(
        double n,
        double a,
        double b,
        double beta,
        double capitalA,
        double capitalB,
        double capitalC,
        double capitalD
    ) =>
        new(
            new CriticalTerm(
                Check.Finite(n, ""),
                Check.Positive(a, ""),
                Check.Positive(b, ""),
                Check.Positive(beta, ""),
                Check.Finite(capitalA, ""),
                Check.Positive(capitalB, ""),
                NotNegative(capitalC),
                NotNegative(capitalD)
            )
        );

    private static SmoothTerm Plain(double n, double d, double t) =>
        new(Check.Finite(n, ""), NotNegative(d), Check.Finite(t, ""));

    private static SmoothTerm Bell(SmoothTerm term, double eta, double epsilon, double beta, double gamma) =>
        term with
        {
            Eta = Check.Finite(eta, ""),
            Epsilon = Check.Finite(epsilon, ""),
            Beta = Check.Finite(beta, ""),
            Gamma = Check.Finite(gamma, ""),
        };

    private static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Check.Between(value, 0, double.MaxValue, "", name);
}
