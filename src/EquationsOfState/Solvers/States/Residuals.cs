namespace EquationsOfState;

/// <summary>What a model says of one state, without units, against the ideal gas at the same temperature and volume.</summary>
/// <param name="Helmholtz">A_res/(RT).</param>
/// <param name="Energy">U_res/(RT).</param>
/// <param name="Compressibility">Z − 1.</param>
/// <param name="HeatCapacity">cv_res/R.</param>
/// <param name="ThermalPressure">(∂p/∂T)ᵥ/(ρR).</param>
/// <param name="Stiffness">(∂p/∂ρ)_T/(RT).</param>
internal readonly record struct Residuals(
    double Helmholtz,
    double Energy,
    double Compressibility,
    double HeatCapacity,
    double ThermalPressure,
    double Stiffness
)
{
    /// <summary>From the scaled derivatives of <see cref="Isotherm.Derivatives"/>.</summary>
    public static Residuals From(in Jet a) => new(a.F, -a.X, a.Y, -((2 * a.X) + a.XX), 1 + a.Y + a.XY, 1 + (2 * a.Y) + a.YY);

    /// <summary>H/(RT), given the ideal gas and 1/(RT).</summary>
    public double Enthalpy(in IdealGasState ideal, double inverseRT) => (ideal.Enthalpy * inverseRT) + Energy + Compressibility;

    /// <summary>S/R less that of the ideal gas at the reference pressure, given the volume over that gas's.</summary>
    public double Entropy(double expansion) => Math.Log(expansion) + Energy - Helmholtz;

    /// <summary>cv/R, given the ideal gas and 1/R.</summary>
    public double IsochoricHeatCapacity(in IdealGasState ideal, double inverseR) =>
        (ideal.HeatCapacity * inverseR) + HeatCapacity - 1;

    /// <summary>The residual heat capacity over R along a path on which (dp/dT)/(ρR) has the given value.</summary>
    public double HeatCapacityAlong(double pressureSlope) =>
        HeatCapacity - (ThermalPressure * (pressureSlope - ThermalPressure) / Stiffness);
}
