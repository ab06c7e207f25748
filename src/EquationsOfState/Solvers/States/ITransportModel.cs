namespace EquationsOfState;

/// <summary>The transport properties of one fluid, or of one composition of a mixture. A state holds one, and asks it on demand.</summary>
internal interface ITransportModel
{
}

/// <summary>The transport properties of a mixture's phases.</summary>
internal interface IMixtureTransport
{
    /// <summary>The model of a phase with these mole fractions, which it may keep.</summary>
    ITransportModel At(double[] x);
}
