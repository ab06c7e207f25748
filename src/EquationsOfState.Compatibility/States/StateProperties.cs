namespace EquationsOfState.Compatibility;

/// <summary>Reads each key of a state from the library's properties.</summary>
internal static class StateProperties
{
    /// <summary>The quality of a state that has one phase.</summary>
    private const double NoQuality = -1;

    public static double Read(EquationMedium medium, Key key, in Point point) =>
        key.Scale(medium) * Molar(medium, key.Molar(), point);

    private static double Molar(EquationMedium medium, Key key, in Point point) =>
        key switch
        {
            Key.Q => point.IsSaturated ? point.Quality : NoQuality,
            Key.Qmass => point.IsSaturated ? point.MassQuality : NoQuality,
            _ when key.IsInput() => point[key],
            Key.Gmolar => point.Enthalpy - (point.Temperature * point.Entropy),
            Key.Helmholtzmolar => point.InternalEnergy - (point.Temperature * point.Entropy),
            Key.Delta => Delta(medium, point),
            Key.Tau => Tau(medium, point),
            Key.Z => point.Pressure * point.Volume / RT(medium, point),
            Key.Phase => (double)medium.PhaseOf(point),
            Key.Cpmolar => point.Bulk.MolarIsobaricHeatCapacity,
            Key.Cvmolar => point.Bulk.MolarIsochoricHeatCapacity,
            Key.Cp0molar => point.Bulk.MolarIdealGasHeatCapacity,
            Key.speed_of_sound => point.Bulk.SpeedOfSound,
            Key.viscosity => point.Bulk.DynamicViscosity,
            Key.conductivity => point.Bulk.ThermalConductivity,
            Key.Prandtl => point.Bulk.PrandtlNumber,
            Key.surface_tension => point.IsSaturated
                ? medium.SurfaceTension(point)
                : throw new NoSolutionException("Only a saturated state has a surface tension. Give Q as one input."),
            Key.isothermal_compressibility => point.Bulk.IsothermalCompressibility,
            Key.isobaric_expansion_coefficient => point.Bulk.IsobaricExpansivity,
            Key.isentropic_expansion_coefficient => point.Bulk.IsentropicExponent,
            Key.fundamental_derivative_of_gas_dynamics => Derivatives.Fundamental(medium, point),
            Key.PIP => Derivatives.PhaseIdentification(medium, point),
            Key.Bvirial => medium.AsFluid().SecondVirialCoefficient(point.Temperature),
            Key.Cvirial => medium.AsFluid().ThirdVirialCoefficient(point.Temperature),
            Key.dBvirial_dT => Derivatives.Difference(medium.AsFluid().SecondVirialCoefficient, point.Temperature),
            Key.dCvirial_dT => Derivatives.Difference(medium.AsFluid().ThirdVirialCoefficient, point.Temperature),
            _ when key.IsConstant() => medium.Constant(key),
            _ => Part(medium, key, point),
        };

    /// <summary>The residual and ideal parts, both at the state's temperature and density.</summary>
    private static double Part(EquationMedium medium, Key key, in Point point)
    {
        FluidState state = point.OnePhase;
        double rt = RT(medium, point),
            idealEnergy = point.InternalEnergy - state.MolarResidualInternalEnergy,
            idealEntropy = point.Entropy - state.MolarResidualEntropyAtVolume,
            residualWork = state.MolarResidualEnthalpy - state.MolarResidualInternalEnergy;
        return key switch
        {
            Key.Hmolar_residual => state.MolarResidualEnthalpy,
            Key.Smolar_residual => state.MolarResidualEntropyAtVolume,
            Key.Gmolar_residual => state.MolarResidualHelmholtzEnergy + residualWork,
            Key.Hmolar_idealgas => idealEnergy + rt,
            Key.Smolar_idealgas => idealEntropy,
            Key.Umolar_idealgas => idealEnergy,
            Key.alphar => state.MolarResidualHelmholtzEnergy / rt,
            Key.dalphar_dtau_constdelta => state.MolarResidualInternalEnergy / (rt * Tau(medium, point)),
            Key.dalphar_ddelta_consttau => residualWork / (rt * Delta(medium, point)),
            Key.alpha0 => (idealEnergy - (point.Temperature * idealEntropy)) / rt,
            Key.dalpha0_dtau_constdelta => idealEnergy / (rt * Tau(medium, point)),
            Key.dalpha0_ddelta_consttau => 1 / Delta(medium, point),
            Key.d2alpha0_ddelta2_consttau => -1 / Math.Pow(Delta(medium, point), 2),
            Key.d3alpha0_ddelta3_consttau => 2 / Math.Pow(Delta(medium, point), 3),
            _ => throw medium.Lacks(key),
        };
    }

    private static double RT(Medium medium, in Point point) => medium.Constant(Key.gas_constant) * point.Temperature;

    private static double Tau(Medium medium, in Point point) => medium.Constant(Key.T_reducing) / point.Temperature;

    private static double Delta(Medium medium, in Point point) => 1 / (point.Volume * medium.Constant(Key.rhomolar_reducing));
}
