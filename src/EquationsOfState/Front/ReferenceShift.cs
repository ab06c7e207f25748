namespace EquationsOfState;

/// <summary>What must be added to a molar enthalpy and entropy to put them on a <see cref="ReferenceState"/>.</summary>
internal static class ReferenceShift
{
    private static string Names => string.Join(", ", Enum.GetNames<ReferenceState>());

    /// <summary>The shift, from the enthalpy and entropy as they now are.</summary>
    /// <param name="referenceState">The one wanted.</param>
    /// <param name="standardGas">The ideal gas at 298.15 K.</param>
    /// <param name="liquidAtTemperature">Of the saturated liquid.</param>
    /// <param name="liquidAtPressure">Of the saturated liquid.</param>
    /// <param name="molarMass">Asked for only where it is needed.</param>
    public static (double Enthalpy, double Entropy) To(
        ReferenceState referenceState,
        IdealGasState standardGas,
        Func<double, (double Enthalpy, double Entropy)> liquidAtTemperature,
        Func<double, (double Enthalpy, double Entropy)> liquidAtPressure,
        Func<double> molarMass
    )
    {
        (double Enthalpy, double Entropy) now;
        try
        {
            now = referenceState switch
            {
                ReferenceState.Iir => liquidAtTemperature(273.15),
                ReferenceState.Ashrae => liquidAtTemperature(233.15),
                ReferenceState.NormalBoilingPoint => liquidAtPressure(101325),
                ReferenceState.IdealGas => (standardGas.Enthalpy, standardGas.Entropy),
                _ => throw new ArgumentException(
                    $"referenceState is {referenceState}; it must be one of {Names}.",
                    nameof(referenceState)
                ),
            };
        }
        catch (NoSolutionException e)
        {
            throw new NoSolutionException($"The reference state {referenceState} needs a saturated liquid. {e.Message}", e);
        }

        return referenceState == ReferenceState.Iir
            ? ((200e3 * molarMass()) - now.Enthalpy, (1e3 * molarMass()) - now.Entropy)
            : (-now.Enthalpy, -now.Entropy);
    }
}
