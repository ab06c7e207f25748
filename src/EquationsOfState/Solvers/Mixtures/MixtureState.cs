using System.Collections.ObjectModel;

namespace EquationsOfState;

/// <summary>A mixture at equilibrium: its phases, and the properties of the whole.</summary>
/// <remarks>Enthalpy and entropy are on the reference state of the mixture or blend that gave the state.</remarks>
public sealed partial class MixtureState
{
    internal MixtureState(FlashSolver flash, PhaseSet phases)
    {
        (Temperature, Pressure, Composition) = (phases.Temperature, phases.Pressure, new([.. flash.Feed.Z]));
        System = flash.System;
        if (phases.Count > 3)
        {
            throw new NoSolutionException(
                Invariant($"At {Temperature} K and {Pressure} Pa a fourth phase forms ({phases.Count} in all), ")
                    + "so no split into three or fewer is stable."
            );
        }

        int vapor = PhaseLabels.VaporIndex(flash.Feed, phases);
        var sorted = new MixturePhase[phases.Count];
        for (int k = 0; k < sorted.Length; k++)
        {
            int place = k;
            for (; place > 0 && sorted[place - 1].MolarVolume * phases[k].Density < 1; place--)
            {
                sorted[place] = sorted[place - 1];
            }

            sorted[place] = new(flash.System, phases, phases[k], k == vapor ? Phase.Vapor : Phase.Liquid);
        }

        Phases = new ReadOnlyCollection<MixturePhase>(sorted);
    }

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>The mole fractions of the whole.</summary>
    public ComponentValues Composition { get; }

    /// <summary>One to three phases, the largest molar volume first.</summary>
    public IReadOnlyList<MixturePhase> Phases { get; }

    /// <summary>The vapour's share of all moles.</summary>
    public double VaporFraction => Total(static phase => phase.Phase == Phase.Vapor ? 1 : 0);

    /// <summary>The vapour's share of the mass: the quality of refrigeration tables.</summary>
    public double VaporMassFraction =>
        Phases.Sum(phase => phase.Phase == Phase.Vapor ? Mass(phase) : 0) / Phases.Sum(Mass);

    /// <summary>In mol/m³.</summary>
    public double MolarDensity => 1 / MolarVolume;

    /// <summary>In m³/mol.</summary>
    public double MolarVolume => Total(static phase => phase.MolarVolume);

    /// <summary>H, in J/mol.</summary>
    public double MolarEnthalpy => Total(static phase => phase.Properties.MolarEnthalpy);

    /// <summary>S, in J/(mol K), with the entropy of mixing.</summary>
    public double MolarEntropy => Total(static phase => phase.Properties.MolarEntropy);

    /// <summary>U, in J/mol.</summary>
    public double MolarInternalEnergy => MolarEnthalpy - (Pressure * MolarVolume);

    /// <summary>G, in J/mol.</summary>
    public double MolarGibbsEnergy => MolarEnthalpy - (Temperature * MolarEntropy);

    /// <summary>A, in J/mol.</summary>
    public double MolarHelmholtzEnergy => MolarGibbsEnergy - (Pressure * MolarVolume);

    /// <summary>The volume less that of the pure components, each in its stable state at this T and p, in m³/mol.</summary>
    public double MolarExcessVolume => Total(static phase => phase.MolarExcessVolume);

    /// <summary>The heat of mixing from the pure components, each in its stable state at this T and p, in J/mol.</summary>
    public double MolarExcessEnthalpy => Total(static phase => phase.MolarExcessEnthalpy);

    /// <summary>In kg/mol.</summary>
    public double MolarMass => System.Ideal.KnownMolarMass(Composition);

    /// <summary>In kg/m³.</summary>
    public double MassDensity => MolarMass / MolarVolume;

    /// <summary>In m³/kg.</summary>
    public double SpecificVolume => MolarVolume / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificInternalEnergy => MolarInternalEnergy / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificEnthalpy => MolarEnthalpy / MolarMass;

    /// <summary>In J/(kg K).</summary>
    public double SpecificEntropy => MolarEntropy / MolarMass;

    internal MixtureSystem System { get; }

    /// <summary>The temperature, the pressure and the phases.</summary>
    public override string ToString() => Invariant($"{Temperature:G8} K, {Pressure:G8} Pa: {string.Join("; ", Phases)}");

    private double Mass(MixturePhase phase) => phase.Fraction * System.Ideal.KnownMolarMass(phase.Composition);

    private double Total(Func<MixturePhase, double> property)
    {
        double sum = 0;
        for (int k = 0; k < Phases.Count; k++)
        {
            sum += Phases[k].Fraction * property(Phases[k]);
        }

        return sum;
    }
}
