namespace EquationsOfState;

/// <summary>One term of a <see cref="HelmholtzEquation"/>'s ideal part α⁰ = ln δ + Σ terms, in τ = Tᵣ/T.</summary>
public sealed class IdealTerm
{
    private IdealTerm(IdealForm form, double n, double t = 0, double c = 0)
    {
        Form = form;
        N = Check.Finite(n, "");
        T = Check.Finite(t, "");
        C = c;
    }

    internal IdealForm Form { get; }

    internal double N { get; }

    internal double T { get; }

    internal double C { get; }

    /// <summary>n τᵗ. The papers' a₁ + a₂τ, which sets the zero of entropy and enthalpy, is two of these.</summary>
    public static IdealTerm Power(double n, double t) => new(IdealForm.Power, n, t);

    /// <summary>n ln τ.</summary>
    public static IdealTerm Log(double n) => new(IdealForm.Log, n);

    /// <summary>n τ ln τ.</summary>
    public static IdealTerm TauLog(double n) => new(IdealForm.TauLog, n);

    /// <summary>n ln(1 + c e^(−tτ)), with t positive and c at least −1. The default is Planck and Einstein's term.</summary>
    public static IdealTerm Einstein(double n, double t, double c = -1) =>
        new(IdealForm.Einstein, n, Check.Positive(t, ""), Check.Between(c, -1, double.MaxValue, ""));
}

internal enum IdealForm
{
    Power,
    Log,
    TauLog,
    Einstein,
}
